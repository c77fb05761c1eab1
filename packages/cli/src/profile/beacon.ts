// A thread in an endless loop can tell nobody. So before it runs a step's code, it overwrites one small file with the
// call that it is in, and the launcher watches that. It takes one system call, and no thread or signal handler.
import { attempt, openSync, readFileSync, writeSync } from '@ware/core/internal'
import type { Document } from './entries.js'

/** It is added to the path of the thread's journal. */
export const BEACON_SUFFIX = '.now'

/** The call whose code a thread is running. */
export interface RunningCall {
  id: number
  row: number
  start: number
  /** How long it had run before `since`. */
  running: number
  isFirst: boolean
  /** Whether its time counts for its document. */
  isCharged: boolean
  document: Document | undefined
}

export interface Signal {
  /** How many stalls the thread has put in its journal. */
  stalls: number
  /** Whether it has done more than set plugins up. */
  hasRun: boolean
  since: number
  call: RunningCall | undefined
}

// The file is this many numbers, and then the name of the document.
const NUMBERS = 11
const NAME_AT = NUMBERS * Float64Array.BYTES_PER_ELEMENT
const MAX_NAME_BYTES = 4096

export class Beacon {
  readonly #file: number | undefined
  readonly #numbers = new Float64Array(new ArrayBuffer(NAME_AT + MAX_NAME_BYTES))
  readonly #bytes = Buffer.from(this.#numbers.buffer)
  #name = ''
  #nameBytes = 0

  constructor(journalPath: string) {
    this.#file = attempt(() => openSync(journalPath + BEACON_SUFFIX, 'w'))
  }

  show({ stalls, hasRun, since, call }: Signal): void {
    if (this.#file === undefined) return
    const numbers = this.#numbers
    const name = call?.document?.name
    if (name !== undefined && name !== this.#name) {
      this.#name = name
      this.#nameBytes = this.#bytes.write(name, NAME_AT)
    }
    numbers[0] = stalls
    numbers[1] = Number(hasRun)
    numbers[2] = since
    numbers[3] = call?.id ?? 0
    if (call) {
      numbers[4] = call.row
      numbers[5] = call.start
      numbers[6] = call.running
      numbers[7] = Number(call.isFirst)
      numbers[8] = Number(call.isCharged)
      numbers[9] = call.document?.size ?? -1
      numbers[10] = this.#nameBytes
    }
    try {
      writeSync(this.#file, this.#bytes, 0, NAME_AT + this.#nameBytes, 0)
    } catch {
      // A full disk must not break the program.
    }
  }
}

/** What the thread with this journal last showed. While it runs, one reading may mix two showings. */
export function readBeacon(journalPath: string): Signal | undefined {
  const bytes = attempt(() => readFileSync(journalPath + BEACON_SUFFIX))
  if (!bytes || bytes.length < NAME_AT) return undefined
  const numbers = new Float64Array(new Uint8Array(bytes.subarray(0, NAME_AT)).buffer)
  const at = (index: number): number => numbers[index] as number
  const document = at(9) < 0 ? undefined : { size: at(9), name: bytes.toString('utf8', NAME_AT, NAME_AT + at(10)) }
  const call = { id: at(3), row: at(4), start: at(5), running: at(6), isFirst: !!at(7), isCharged: !!at(8), document }
  return { stalls: at(0), hasRun: !!at(1), since: at(2), call: call.id ? call : undefined }
}
