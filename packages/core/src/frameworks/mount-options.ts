import { expectDelay } from '../engine/delay.js'
import { type RequestOptions, readOptions } from '../interop/options.js'

/** Checks the options of a framework's `fromStep` or `toHandler`. `more` has those beside `env` and `timeout`. */
export function readMountOptions<Env>(
  options: RequestOptions<Env> | number | undefined,
  owner: string,
  more: Record<string, 'boolean'> = {},
): RequestOptions<Env> {
  const read = readOptions(options, { env: 'any', ...more, timeout: 'any' }, owner)
  if (read.timeout !== undefined) expectDelay(read.timeout, `the timeout of ${owner}`)
  return read
}
