import { wareError } from './errors.js'
import { describeStep, type Step } from './step.js'

/** Limits on `shared.depth`. An enum, because the build writes its members out as numbers. */
export enum Depth {
  /** Down to this depth, a synchronous `next()` runs the later steps inside its own call. */
  Inline = 500,
  /** Past this depth, a step fails instead of running. Node's stack holds about 1,200 nested runs. */
  Max = 1000,
}

/**
 * Whether 64 kB of stack are left, which is what a call with this many arguments takes. A count of runs cannot tell,
 * since it knows nothing of the user's calls between them. It is slow, so it is only for a stack that is deep already.
 */
export function hasStackLeft(): boolean {
  try {
    Reflect.apply(Boolean, undefined, Array(8192))
    return true
  } catch {
    return false
  }
}

/** What a step past `Depth.Max` fails with. A handler that cannot run must not replace the `error` it was for. */
export function tooDeep(step: Pick<Step, 'fn' | 'name'>, index: number, error: unknown): unknown {
  const message = `Expected at most ${Depth.Max} runs around ${describeStep(step, index)}. Look for endless recursion`
  return error || wareError('WARE_TOO_DEEP', message)
}
