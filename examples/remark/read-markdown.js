import { readFileSync } from 'node:fs'
import { getSystemErrorMap } from 'node:util'

const REASONS = { ENOENT: 'there is no such file', EISDIR: 'it is a folder' }

/** Reads UTF-8, or UTF-16 with a byte-order mark. Other encodings cannot be told apart, so they are refused. */
export function readMarkdown(path) {
  let bytes
  try {
    bytes = readFileSync(path)
  } catch (error) {
    throw new Error(REASONS[error.code] ?? getSystemErrorMap().get(error.errno)?.[1] ?? error.code, { cause: error })
  }

  const encoding = { fffe: 'utf-16le', feff: 'utf-16be' }[bytes.toString('hex', 0, 2)] ?? 'utf-8'
  const notText = 'it is not UTF-8 text. Save it as UTF-8, and try again'
  let text
  try {
    text = new TextDecoder(encoding, { fatal: true }).decode(bytes)
  } catch (error) {
    throw new Error(notText, { cause: error })
  }
  // Binary data, UTF-32, or UTF-16 without its mark.
  if (text.includes('\0')) throw new Error(notText)
  return text
}
