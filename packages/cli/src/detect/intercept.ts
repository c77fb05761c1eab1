import type { Culprit } from './notes.js'

/** A function of a drop-in's or of the program's. Nothing is known of its arguments. */
// biome-ignore lint/suspicious/noExplicitAny: the detectors look at whatever a program passes, right or wrong
export type Fn = (...args: any[]) => any

/** What to do around a call. */
export interface Interception {
  /** May change `args`. `call` blames the caller, for as long as it is on the stack. */
  before?(args: Parameters<Fn>, call: Culprit, self: ReturnType<Fn>): void
  /** Gives what the caller gets. */
  after?(result: ReturnType<Fn>, args: Parameters<Fn>, call: Culprit): unknown
}

/**
 * The stack has no room for a frame of ours in each of 1,000 nested runs. So past this many, which is a recursion whose
 * calls have been seen, the arguments are out of sight.
 */
const MAX_NESTED = 20

let nested = 0

/** A proxy, so that the name, the length and all else that a program can see stay those of `fn`. */
export function intercept<Target extends object>(fn: Target, { before, after }: Interception): Target {
  function apply(target: Target, self: unknown, args: unknown[]): unknown {
    before?.(args, call, self)
    const result = Reflect.apply(target as Fn, self, args)
    return after ? after(result, args, call) : result
  }
  const call: Culprit = { role: 'call', callee: apply }
  return new Proxy(fn, { apply })
}

/** The same for a function that begins a run. Inside many others, `beforeUnseen` is called in place of `before`. */
export function interceptRun<Target extends object>(
  fn: Target,
  before: NonNullable<Interception['before']>,
  beforeUnseen: () => void,
): Target {
  function apply(target: Target, self: unknown, args: unknown[]): unknown {
    before(args, call, self)
    nested++
    try {
      return Reflect.apply(target as Fn, self, args)
    } finally {
      nested--
    }
  }
  const call: Culprit = { role: 'call', callee: apply }
  return new Proxy(fn, {
    // With no trap, a proxy calls its target and leaves no frame.
    get apply() {
      if (nested < MAX_NESTED) return apply
      beforeUnseen()
      return undefined
    },
  })
}
