import { expectDelay } from '../engine/delay.js'
import { expected, expectFunction, invalidArgument, wareError } from '../engine/errors.js'
import { expectOptions } from '../engine/options.js'
import { isObject } from '../engine/values.js'
import { cloneWhole } from './clone.js'
import { describeOutcomes, describeSteps, type Finding, toReport } from './report.js'
import { expectSide, runTrial, type Side } from './trial.js'

/**
 * The options of `compare`.
 *
 * @example
 * await compare(before, after, files, { copy: (file) => new VFile({ ...file }), timeout: 500 })
 */
export interface CompareOptions<Input> {
  /** Makes the copy of an input that one side gets. The default is `structuredClone`. */
  copy?: ((input: Input) => Input | PromiseLike<Input>) | undefined
  /** How many milliseconds a side may take for one input. The default is 2000. */
  timeout?: number | undefined
  /** `false` leaves the steps out, as for a side on an original library, whose steps cannot be seen. */
  steps?: boolean | undefined
}

/**
 * Which steps `compare` has checked, by name.
 *
 * @example
 * const { steps } = await compare(before, after, inputs)
 * assert(steps.includes('refund'))
 */
export interface Comparison {
  /** The names that both sides have. Only these were compared. */
  steps: string[]
  /** The names that were seen on one side alone. */
  onlyBefore: string[]
  onlyAfter: string[]
}

const DEFAULT_TIMEOUT = 2000

/**
 * Runs `before` and then `after` on each input, side effects included. Rejects with `WARE_MISMATCH` if they differ in
 * their result or error, in what they did to the input, or in the steps that ran, or if one does not finish.
 *
 * @example
 * await compare((event) => promisify(oldHandler)(event, {}), newPipeline, [signedIn, signedOut])
 */
export async function compare<Input>(
  before: Side<Input>,
  after: Side<Input>,
  inputs: Iterable<Input> & object,
  options: CompareOptions<Input> = {},
): Promise<Comparison> {
  expectSide(before, 'before')
  expectSide(after, 'after')
  const { copy = cloneWhole, timeout = DEFAULT_TIMEOUT, steps: checksSteps = true } = readOptions(options)

  // All copies come first, so that a bad input is refused before anything has had a side effect.
  const cases: { input: Input; copies: [Input, Input] }[] = []
  for (const input of readInputs(inputs)) cases.push({ input, copies: [await copy(input), await copy(input)] })

  const names = { before: new Set<string>(), after: new Set<string>() }
  const findings: (Finding & { ran: [string[], string[]] })[] = []
  for (const { input, copies } of cases) {
    const first = await runTrial(before, copies[0], timeout, names.before)
    const second = await runTrial(after, copies[1], timeout, names.after)
    findings.push({ input, lines: describeOutcomes(first, second, timeout), ran: [first.ran, second.ran] })
  }

  // Only now is it known which names both sides have: a step may show up for the last input alone.
  const comparison = checksSteps ? matchNames(names.before, names.after) : matchNames(new Set(), new Set())
  for (const { lines, ran } of findings) lines.push(...describeSteps(...ran, comparison.steps))
  const caveat = caveatOf(comparison)
  if (findings.some(({ lines }) => lines.length > 0)) throw wareError('WARE_MISMATCH', toReport(findings, caveat))
  if (caveat) process.emitWarning(caveat, 'WareWarning')
  return comparison
}

function readOptions<Input>(options: CompareOptions<Input>): CompareOptions<Input> {
  expectOptions(options, ['copy', 'timeout', 'steps'], 'the options of compare', 'Check the spelling')
  const { copy, timeout, steps } = options
  if (copy !== undefined) expectFunction(copy, 'the option copy of compare')
  if (timeout !== undefined) expectDelay(timeout, 'the timeout of compare')
  if (steps !== undefined && typeof steps !== 'boolean') {
    throw invalidArgument(expected('a boolean as the option steps of compare', steps, 'Give one, or leave it out'))
  }
  return options
}

function readInputs<Input>(inputs: Iterable<Input>): Input[] {
  if (!isObject(inputs) || !(Symbol.iterator in inputs)) {
    throw invalidArgument(expected('an array as the inputs of compare', inputs, 'Put them in brackets'))
  }
  const list = [...inputs]
  if (list.length > 0) return list
  throw invalidArgument('Expected at least one input for compare, not none. With none, it could not fail')
}

function matchNames(before: Set<string>, after: Set<string>): Comparison {
  return {
    steps: [...before].filter((name) => after.has(name)),
    onlyBefore: [...before].filter((name) => !after.has(name)),
    onlyAfter: [...after].filter((name) => !before.has(name)),
  }
}

/** There were steps, and none was compared. Silence would pass for a check of them. */
function caveatOf({ steps, onlyBefore, onlyAfter }: Comparison): string | undefined {
  if (steps.length > 0 || onlyBefore.length + onlyAfter.length === 0) return undefined
  const reason =
    onlyBefore.length > 0 && onlyAfter.length > 0
      ? 'the sides have no step name in common. Give matching steps one name'
      : `${onlyAfter.length > 0 ? 'before' : 'after'} showed no named step. If it is on an original library, run ware adopt`
  return `compare checked no steps, because ${reason}, or pass { steps: false }.`
}
