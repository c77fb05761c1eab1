import { Session } from 'node:inspector'
import { MARKS, type MaybeMarked } from '../engine/step.js'

/** Where a function is defined. */
export interface Position {
  scriptId: string
  lineNumber: number
  columnNumber: number
}

interface Remote {
  objectId?: string
  value?: unknown
}

interface Answer {
  result: Remote
  internalProperties?: { name: string; value: Remote }[]
}

const HANDOVER = 'ware.profile.function'
const objectGroup = 'ware'

/** Asks V8 where functions are defined. It keeps none of them alive. */
export class Locator {
  readonly #session = new Session()
  readonly #positions = new WeakMap<object, Position | undefined>()

  constructor() {
    this.#session.connect()
  }

  positionOf(step: unknown): Position | undefined {
    if (typeof step !== 'function') return undefined
    const fn = (step as MaybeMarked)[MARKS]?.fn ?? step
    if (!this.#positions.has(fn)) this.#positions.set(fn, this.#inspect(fn))
    return this.#positions.get(fn)
  }

  /** The URL of each script, by its id. The debugger slows a program down, so this is for the end. */
  scriptUrls(): Map<string, string> {
    const urls = new Map<string, string>()
    this.#session.on('Debugger.scriptParsed', ({ params }) => urls.set(params.scriptId, params.url))
    this.#ask('Debugger.enable')
    // Not `Debugger.disable`, which would erase the counts of a coverage tool in the same process.
    this.#ask('Debugger.setSkipAllPauses', { skip: true })
    return urls
  }

  #inspect(fn: object): Position | undefined {
    // The inspector reaches an object only through an expression.
    const global = globalThis as Record<symbol, unknown>
    global[Symbol.for(HANDOVER)] = fn
    const { result } = this.#ask('Runtime.evaluate', {
      expression: `globalThis[Symbol.for('${HANDOVER}')]`,
      objectGroup,
    })
    delete global[Symbol.for(HANDOVER)]

    const position = this.#positionOfRemote(result)
    this.#ask('Runtime.releaseObjectGroup', { objectGroup })
    return position
  }

  #positionOfRemote({ objectId }: Remote): Position | undefined {
    const { internalProperties = [] } = this.#ask('Runtime.getProperties', { objectId, ownProperties: true })
    for (const { name, value } of internalProperties) {
      if (name === '[[FunctionLocation]]') return value.value as Position
      // A bound function, or a proxy.
      if (name === '[[TargetFunction]]' || name === '[[Target]]') return this.#positionOfRemote(value)
    }
    return undefined
  }

  /** A session on the same thread answers before `post` returns. */
  #ask(method: string, params?: object): Answer {
    let answer: Answer = { result: {} }
    this.#session.post(method, params, (_error, result) => {
      answer = { ...answer, ...result }
    })
    return answer
  }
}
