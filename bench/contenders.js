import { pipeline } from '@ware/core'
import myddle from '@ware/myddle-compat'
import Pipe from '@ware/processing-pipe-compat'
import compose from '@ware/rippleware-compat'
import { trough } from '@ware/trough-compat'
import warewolf from '@ware/warewolf-compat'

// A contender is `(n, done) => void`. It runs the steps on `n`, and calls `done(error, result)`.

export const chain = (base, method, steps) => steps.reduce((built, step) => built[method](step), base)

/** Each of our APIs over any list of steps. */
export const contenders = {
  trough: (steps) => chain(trough(), 'use', steps).run,
  warewolf(steps) {
    // Spreading a long list would overflow the stack.
    return boxed(steps.length > 1000 ? warewolf(steps) : warewolf(...steps))
  },
  myddle: (steps) => boxed((box, done) => myddle(box, steps, done)),
  pipe(steps) {
    const pipe = new Pipe()
    for (const step of steps) pipe.place(step)
    return (n, done) => pipe.flood(n, done)
  },
  rippleware(steps) {
    const app = chain(compose(), 'use', steps)
    return (n, done) => app(n).then((channels) => done(null, channels[0]), done)
  },
  runSync: (steps) => synchronous(native(steps)),
  run: (steps, verb) => asynchronous(native(steps, verb)),
}

export const native = (steps, verb = 'use') => chain(pipeline(), verb, steps)

export function synchronous(built) {
  return (n, done) => done(null, built.runSync(n))
}

export function asynchronous(built, options) {
  return promised((n) => built.run(n, options))
}

export function boxed(run) {
  return (n, done) => {
    const box = { n }
    run(box, (error) => done(error, box.n))
  }
}

export function promised(run) {
  return (n, done) => run(n).then((result) => done(null, result), done)
}
