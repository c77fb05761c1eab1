import { Session } from 'node:inspector'
import { attempt } from './attempt.js'
import { type MapUrl, Script, type Source } from './script.js'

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
  scriptSource?: string
  internalProperties?: { name: string; value: Remote }[]
}

const HANDOVER = 'ware.profile.function'
const objectGroup = 'ware'
/** In bytes. By default the debugger keeps the text of every script, long after the program has dropped it. */
const maxScriptsCacheSize = 1_000_000

/** Asks V8 where functions are defined. It knows of none where the inspector is denied. */
export class Locator {
  readonly #session = attempt(connect)
  #scripts: Map<string, Script> | undefined

  positionOf(fn: object): Position | undefined {
    return this.#session && attempt(() => this.#inspect(fn))
  }

  /** This turns the debugger on, which takes a while. */
  sourceOf({ scriptId, lineNumber, columnNumber }: Position): Source | undefined {
    this.#scripts ??= this.#listScripts()
    return this.#scripts.get(scriptId)?.sourceAt(lineNumber, columnNumber)
  }

  /** The scripts that have a URL, by their id. Later ones are added as they come. */
  #listScripts(): Map<string, Script> {
    const scripts = new Map<string, Script>()
    this.#session?.on('Debugger.scriptParsed', ({ params: { scriptId, url, sourceMapURL } }) => {
      if (url) scripts.set(scriptId, new Script(url, this.#mapUrlOf(scriptId, sourceMapURL)))
    })
    this.#ask('Debugger.enable', { maxScriptsCacheSize })
    // Not `Debugger.disable`, which would erase the counts of a coverage tool in the same process.
    this.#ask('Debugger.setSkipAllPauses', { skip: true })
    return scripts
  }

  /** A map that is inline is not kept, but taken from the script's text if it is needed. */
  #mapUrlOf(scriptId: string, mapUrl: string | undefined): MapUrl {
    if (!mapUrl?.startsWith('data:')) return mapUrl
    return () => {
      const { scriptSource = '' } = this.#ask('Debugger.getScriptSource', { scriptId })
      return scriptSource.match(/(?<=sourceMappingURL=)data:\S+/g)?.at(-1)
    }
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
    this.#session?.post(method, params, (_error, result) => {
      answer = { ...answer, ...result }
    })
    return answer
  }
}

function connect(): Session {
  const session = new Session()
  session.connect()
  return session
}
