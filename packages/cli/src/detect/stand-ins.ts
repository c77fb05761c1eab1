// Each of these gives a drop-in's exports, made to note the differences that show in a call's arguments.
import type { LibraryName } from '../libraries.js'
import { type Fn, intercept, interceptRun } from './intercept.js'
import type { Culprit, Note } from './notes.js'
import { type RunDetails, stepOf } from './run-watcher.js'
import type { OpenRun } from './tally.js'

/** What `require` gives of a drop-in: its main function, with all exports on it. */
export type Api = Fn & Record<string, Fn>

/** How a stand-in reports on its copy. */
export interface Watch {
  library: LibraryName
  /** An error that is no instance of this is from another realm. */
  OwnError: ErrorConstructor
  note: Note
  /** Counts a run. */
  beginRun(): OpenRun
  /** Says that the next run to begin is this copy's. It is counted and followed. */
  expectRun(details?: RunDetails): void
}

/** A function of its own with `named` on it, because a proxy would write through to what all copies share. */
export function exportsOf(main: Fn, named: Record<string, Fn>, aliases: string[] = []): Api {
  const api = Object.defineProperties(main.bind(undefined), { name: { value: main.name } })
  return Object.assign(api, named, Object.fromEntries(['default', ...aliases].map((name) => [name, api])))
}

const isFunction = (value: unknown): value is Fn => typeof value === 'function'

export function watchTrough(api: Api, { note, expectRun }: Watch): Api {
  function watchPipeline(pipeline: { use: Fn; run: Fn }): object {
    const lengths: number[] = []
    const details: RunDetails = {
      onStep(step) {
        if ((step.fn as Fn).length !== lengths[step.index]) note('lengthChanged', stepOf(step))
      },
    }
    const beforeRun = (): void => expectRun(details)
    return Object.assign(pipeline, {
      use: intercept(pipeline.use, { before: ([step]) => isFunction(step) && lengths.push(step.length) }),
      run: interceptRun(pipeline.run, beforeRun, beforeRun),
    })
  }

  const wrap = intercept(api.wrap as Fn, {
    before([step, , ...input]) {
      if (!input.length || !isFunction(step)) return
      note('wrapWithInput', { role: 'step', fn: step })
      expectRun()
    },
    after: (wrapped) => interceptRun(wrapped, () => expectRun(), expectRun),
  })
  return exportsOf(intercept(api, { after: watchPipeline }), { wrap }, ['trough'])
}

export function watchWarewolf(api: Api, { note, expectRun }: Watch): Api {
  function beforeRun(args: unknown[], call: Culprit): void {
    const last = args.at(-1)
    if (args.length && !last) note('falsyArgument', call)
    expectRun({ callback: isFunction(last) ? last : undefined })
  }

  const watchJoin = (join: Fn, hasComposer: boolean): Fn =>
    intercept(join, {
      before(steps, call) {
        if (!hasComposer && steps.flat(Infinity).some((step) => step && !isFunction(step))) note('notAFunction', call)
      },
      after: (handler) => interceptRun(handler, beforeRun, expectRun),
    })

  const wareBuilder = intercept(api.wareBuilder as Fn, { after: (join, [composer]) => watchJoin(join, !!composer) })
  return exportsOf(watchJoin(api, false), { wareBuilder })
}

export function watchMyddle(api: Api, { note, expectRun }: Watch): Api {
  function before(args: unknown[], call: Culprit): void {
    const hasContext = !Array.isArray(args[0]) || Array.isArray(args[1])
    const [steps, callback] = args.slice(hasContext ? 1 : 0)
    if (callback === undefined) note('noCallback', call)
    if (hasContext && Array.isArray(args[0])) note('arrayContext', call)
    if (Array.isArray(steps) && !steps.every(isFunction)) note('notAFunction', call)
    expectRun()
  }
  return exportsOf(interceptRun(api, before, expectRun), {}, ['myddle'])
}

export function watchPipe(api: Api, { note, expectRun }: Watch): Api {
  const checkPiece = { before: ([piece]: unknown[], call: Culprit) => isFunction(piece) || note('notAFunction', call) }

  function beforeFlood([, callback]: unknown[], _call: Culprit, pipe: { onDone: unknown }): void {
    expectRun({
      onEnd() {
        if (isFunction(callback) && pipe.onDone !== callback) note('overlap', { role: 'callback', fn: callback })
      },
    })
  }

  class Pipe extends (api as unknown as new () => object) {}
  const { place, placeFirst, flood } = api.prototype
  const methods = {
    place: intercept(place, checkPiece),
    placeFirst: intercept(placeFirst, checkPiece),
    flood: interceptRun(flood, beforeFlood, expectRun),
  }
  for (const [name, value] of Object.entries(methods)) {
    Object.defineProperty(Pipe.prototype, name, { value, writable: true, configurable: true })
  }
  // An ES5 subclass calls it without `new`, which a class refuses.
  const standIn = new Proxy(Pipe, { apply: (_class, self, args) => Reflect.apply(api, self, args) })
  return Object.assign(standIn, { Pipe: standIn, default: standIn }) as unknown as Api
}
