import { toText } from '../engine/describe.js'
import { invalidArgument } from '../engine/errors.js'
import { findDifferences } from './differences.js'
import { show } from './show.js'

/**
 * `structuredClone`, which must lose nothing. It turns the instance of a class into a plain object without a word, and
 * both sides would then fail alike for want of a method.
 */
export function cloneWhole<Input>(input: Input): Input {
  let clone: Input
  try {
    clone = structuredClone(input)
  } catch (cause) {
    throw Object.assign(cannotClone(input, toText(cause)), { cause })
  }
  const [lost] = findDifferences(input, clone)
  if (lost) throw cannotClone(input, `input${lost.path} would become ${show(lost.after)}.`)
  return clone
}

function cannotClone(input: unknown, reason: string): Error {
  return invalidArgument(
    `Expected an input that structuredClone can copy, not ${show(input)}. ${reason} ` +
      'Give compare the option copy, or build the value inside each side',
  )
}
