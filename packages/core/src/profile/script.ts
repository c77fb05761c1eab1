import { readFileSync } from 'node:fs'
import { SourceMap, type SourceMapping } from 'node:module'
import { isAbsolute } from 'node:path'
import { fileURLToPath, pathToFileURL } from 'node:url'
import { attempt } from './attempt.js'

/** A place in a file that a person wrote. Lines and columns count from 0. */
export interface Source {
  path: string
  line: number
  column: number
}

/** The URL of a script's source map, or a way to get it. */
export type MapUrl = string | (() => string | undefined) | undefined

interface LoadedMap {
  map: SourceMap
  /** What the names of its sources are relative to. */
  base: URL
}

/** A script that V8 has compiled. */
export class Script {
  readonly #url: string
  #unreadMapUrl: MapUrl
  #loaded: LoadedMap | undefined

  constructor(url: string, mapUrl: MapUrl) {
    this.#url = url
    this.#unreadMapUrl = mapUrl
  }

  /** Follows the source map. Without one that can be read and covers this line, it gives the script's own place. */
  sourceAt(line: number, column: number): Source {
    return attempt(() => this.#follow(line, column)) ?? { path: toPath(this.#url), line, column }
  }

  #follow(line: number, column: number): Source | undefined {
    const mapUrl = typeof this.#unreadMapUrl === 'function' ? this.#unreadMapUrl() : this.#unreadMapUrl
    this.#unreadMapUrl = undefined
    if (mapUrl) this.#loaded = loadMap(mapUrl, isAbsolute(this.#url) ? pathToFileURL(this.#url).href : this.#url)
    if (!this.#loaded) return undefined

    const { map, base } = this.#loaded
    // It gives the nearest entry before, even from another line, which may be of another file.
    const entry = map.findEntry(line, column) as Partial<SourceMapping>
    if (entry.generatedLine !== line || !entry.originalSource) return undefined
    const { originalSource, originalLine, originalColumn } = entry as SourceMapping
    const { sourceRoot } = map.payload
    const name = sourceRoot ? `${sourceRoot.replace(/\/$/, '')}/${originalSource}` : originalSource
    const path = isAbsolute(name) ? name : toPath(new URL(name, base).href)
    return { path, line: originalLine, column: originalColumn }
  }
}

/** Reads a map from the script itself or from a file, and never from the network. */
function loadMap(mapUrl: string, scriptUrl: string): LoadedMap {
  const inline = /^data:[^,]*?(;base64)?,/.exec(mapUrl)
  const base = new URL(inline ? '' : mapUrl, scriptUrl)
  if (!inline) return { map: new SourceMap(JSON.parse(readFileSync(base, 'utf8'))), base }
  const data = mapUrl.slice(inline[0].length)
  const text = inline[1] ? Buffer.from(data, 'base64').toString() : decodeURIComponent(data)
  return { map: new SourceMap(JSON.parse(text)), base }
}

function toPath(url: string): string {
  // webpack names its sources `webpack://project/src/file.js`.
  return attempt(() => fileURLToPath(url)) ?? url.replace(/^webpack:\/\/[^/]*\//, '')
}
