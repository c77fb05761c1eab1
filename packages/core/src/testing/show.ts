import { inspect } from 'node:util'
import { isError } from '../engine/values.js'

const MAX_LENGTH = 200

/** A value on one line. Line breaks and control characters in it are escaped. */
export function show(value: unknown): string {
  const text = isError(value)
    ? `${value.name} ${inspect(value.message, { breakLength: Number.POSITIVE_INFINITY })}`
    : inspect(value, { depth: 3, compact: true, breakLength: Number.POSITIVE_INFINITY })
  // An error inside the value comes with its stack.
  const line = escapeControls(text.replace(/\n +at .*/g, '').replace(/\n */g, ' '))
  return line.length > MAX_LENGTH ? `${line.slice(0, MAX_LENGTH)}…` : line
}

export function escapeControls(text: string): string {
  return text.replace(/\p{Cc}/gu, (character) => inspect(character).slice(1, -1))
}

/** Two values that differ. Of long texts, it shows the place where they part. */
export function showPair(before: unknown, after: unknown): [string, string] {
  if (typeof before !== 'string' || typeof after !== 'string') return [show(before), show(after)]
  let parting = 0
  while (parting < before.length && before[parting] === after[parting]) parting++
  if (parting < MAX_LENGTH / 4) return [show(before), show(after)]
  const from = parting - 20
  return [`…${show(before.slice(from))}`, `…${show(after.slice(from))}`]
}
