import { mark, pipeline } from '@ware/core'
import myddle from '@ware/myddle-compat'
import Pipe from '@ware/processing-pipe-compat'
import PublishedPipe from '@ware/processing-pipe-compat/published'
import compose, { type App } from '@ware/rippleware-compat'
import trough from '@ware/trough-compat'
import warewolf from '@ware/warewolf-compat'

type Done = (error?: unknown) => void
type Fn = (...args: never[]) => unknown

/** A flavour, in the terms that the guarantees are written in. Steps share one object, the box. */
export interface Subject {
  name: string
  /** Makes a step that continues by calling `next`, where the flavour has those. */
  withNext?(body: (box: object, next: Done) => unknown): Fn
  /** Makes a step that continues by returning. */
  returning(body: (box: object) => unknown): Fn
  /** Joins steps into a function that runs them on a box. */
  build(steps: Fn[]): (box: object, done: Done) => void
}

const nextLast: Subject['withNext'] = (body) => (box: object, next: Done) => body(box, next)
const returning: Subject['returning'] = (body) => (box: object) => body(box)
const markedReturning: Subject['returning'] = (body) => mark(returning(body), { takesNext: false })

function viaPromise(run: (box: object) => Promise<unknown>): ReturnType<Subject['build']> {
  return (box, done) => void run(box).then(() => done(), done)
}

function pipeSubject(name: string, Class: typeof Pipe | typeof PublishedPipe): Subject {
  return {
    name,
    withNext: (body) => (next: (value: unknown) => void, box: object) => body(box, (error) => next(error ?? box)),
    returning: markedReturning,
    build(steps) {
      return (box, done) => {
        const pipe = new Class()
        for (const step of steps) pipe.place(step as never)
        pipe.flood(box, (error: unknown) => done(error))
      }
    },
  }
}

function nativeSubject(name: string, options?: () => { signal: AbortSignal }): Subject {
  return {
    name,
    returning,
    build(steps) {
      const built = steps.reduce((chain, step) => chain.use(step as () => unknown), pipeline())
      return viaPromise((box) => built.run(box, options?.()))
    },
  }
}

export const subjects: Subject[] = [
  {
    name: 'trough',
    withNext: nextLast,
    returning,
    build: (steps) => steps.reduce((built, step) => built.use(step as () => unknown), trough()).run,
  },
  {
    name: 'warewolf, callback mode',
    withNext: nextLast,
    returning: markedReturning,
    build: (steps) => warewolf(steps as never),
  },
  {
    name: 'warewolf, promise mode',
    returning,
    build: (steps) => viaPromise(warewolf<[object]>(steps as never)),
  },
  {
    name: 'myddle',
    withNext: nextLast,
    returning: markedReturning,
    build: (steps) => (box, done) => myddle(box, steps as never, done),
  },
  pipeSubject('processing-pipe', Pipe),
  pipeSubject('processing-pipe, published', PublishedPipe),
  {
    name: 'rippleware',
    returning,
    build: (steps) => viaPromise(steps.reduce<App>((app, step) => app.use(step as never), compose())),
  },
  nativeSubject('the native API'),
  nativeSubject('the native API, with a signal', () => ({ signal: new AbortController().signal })),
]
