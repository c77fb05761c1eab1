import { advance, createRun, createStep, defineDialect, ignoreResultBesideNext } from '@ware/core/engine'
import { expectLoneStep, unmarked } from '@ware/core/interop'
import { dialect, type Invocation } from './dialect.js'
import type { AnyStep } from './types.js'

// `toStep` cannot tell a warewolf step from a plain function that takes a callback. Such a function may be `async`, and
// call back after its promise has resolved. To go on at that promise, as warewolf would, is to pass a guard by.

const waitingForNext = /* @__PURE__ */ defineDialect<Invocation>({ ...dialect, onReturn: ignoreResultBesideNext })

/**
 * Makes a function that runs `fn` as the only step, on the arguments in the list. Observers see it by its name, and its
 * rejection is its failure. If it can call `next` it must, and otherwise its promise continues.
 */
export function toLoneStep(fn: AnyStep, takesNext: boolean): (args: unknown[], done: Invocation['done']) => void {
  expectLoneStep(fn)
  const steps = [createStep(fn, takesNext)]
  const countWithoutNext = parametersInUse(unmarked(fn))
  return (args, done) => {
    const invocation = { done, outputs: [], detached: true, throwsToCaller: false }
    advance(createRun(countWithoutNext > args.length ? waitingForNext : dialect, steps, args, invocation))
  }
}

/** How many of its arguments `fn` can reach, at most. Where its source leaves any doubt, that is all of them. */
function parametersInUse(fn: AnyStep): number {
  const source = String(fn)
  const [, list = '.', body = ''] =
    /^(?:async\s+)?([\w$]+)\s*=>(.*)/s.exec(source) ?? /^[\w$\s]*\(([^)]*)\)(.*)/s.exec(source) ?? []
  // Rest and default parameters, comments, and what a compiler or `bind` has made.
  if (/[^\w$\s,:{}[\]]/.test(list) || /\b(arguments|eval)\b|\[native code]/.test(body)) return Number.POSITIVE_INFINITY
  const last = /([\w$]+)[\s,]*$/.exec(list)?.[1]
  return last && !body.split(/[^\w$]+/).includes(last) ? fn.length - 1 : fn.length
}
