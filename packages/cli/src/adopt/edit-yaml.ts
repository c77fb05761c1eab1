import { isAlias, isMap, isScalar, type Pair, type ParsedNode, stringify, type YAMLMap } from 'yaml'
import { parseYaml } from '../project/manifest.js'
import { newlineOf, splice } from './splice.js'

// A yaml Document prints every line in its own style. So it only finds the place here.

type Entry = Pair<ParsedNode, ParsedNode | null>

/**
 * YAML text with `key` set in the top-level map `section`, and every other character as it was.
 *
 * @example
 * setInYaml('# Ours\n', ['overrides', 'a'], 'b') // '# Ours\noverrides:\n  a: b\n'
 */
export function setInYaml(text: string, [section, key]: [string, string], value: unknown): string {
  const document = parseYaml(text)
  const top = document.contents
  const newline = newlineOf(text)
  const indent = /^( +)[^\s#]/m.exec(text)?.[1] ?? '  '
  const lineOf = (pair: [string, unknown]): string => `${newline}${indent}${pair.map(scalar).join(': ')}`
  const block = lineOf([key, value])

  if (!isMap(top)) return `${text}${/[^\r\n]$/.test(text) ? newline : ''}${section}:${block}${newline}`
  const entry = entryOf(top, section)
  if (!entry) return append(text, top, top.flow ? `"${section}": { ${pairOf(key, value)} }` : `${section}:${block}`)

  const map = entry.value
  if (!isMap(map)) {
    // It has nothing after it, or `null`, or an alias. That is written out, because others may share its map.
    const entries = Object.entries({ ...document.toJS()[section], [key]: value })
    const start = entry.key.range[1]
    const valueEnd = map?.range[0] === map?.range[1] ? text.indexOf(':', start) + 1 : endOf(entry)
    if (top.flow) return splice(text, start, valueEnd, `: { ${entries.map((pair) => pairOf(...pair)).join(', ')} }`)
    const cleared = splice(text, start, valueEnd, ':')
    const end = endOfLine(cleared, start)
    return splice(cleared, end, end, entries.map(lineOf).join(''))
  }
  const existing = entryOf(map, key)
  if (!existing) return append(text, map, map.flow ? pairOf(key, value) : block.trimStart())
  if (isScalar(existing.value) && existing.value.value === value) return text
  return splice(text, existing.key.range[1], endOf(existing), `: ${map.flow ? JSON.stringify(value) : scalar(value)}`)
}

/**
 * YAML text without the entry at `path`, which must be there. Comments on other lines stay.
 *
 * @example
 * removeFromYaml('a: 1\nb: 2\n', ['b']) // 'a: 1\n'
 */
export function removeFromYaml(text: string, path: string[]): string {
  const document = parseYaml(text)
  const found = document.getIn(path.slice(0, -1), true)
  const map = (isAlias(found) ? found.resolve(document) : found) as YAMLMap.Parsed
  const entry = entryOf(map, path.at(-1) as string) as Entry
  const start = entry.key.range[0]
  const end = text.slice(0, endOf(entry)).trimEnd().length

  if (map.flow) {
    const index = map.items.indexOf(entry)
    const [previous, next] = [map.items[index - 1], map.items[index + 1]]
    if (previous) return splice(text, endOf(previous), end, '')
    return next ? splice(text, start, next.key.range[0], '') : splice(text, map.range[0], map.range[1], '{}')
  }
  const lineStart = text.slice(0, start).replace(/ +$/, '').length
  return text.slice(0, lineStart) + text.slice(endOfLine(text, end)).replace(/^(\r\n?|\n)/, '')
}

function scalar(value: unknown): string {
  return stringify(value, { lineWidth: 0 }).trimEnd()
}

function pairOf(key: string, value: unknown): string {
  return `${JSON.stringify(key)}: ${JSON.stringify(value)}`
}

function entryOf(map: YAMLMap.Parsed, name: string): Entry | undefined {
  return map.items.find(({ key }) => String(key) === name)
}

function endOf({ key, value }: Entry): number {
  return (value ?? key).range[1]
}

function endOfLine(text: string, offset: number): number {
  return offset + text.slice(offset).search(/[\r\n]|$/)
}

function append(text: string, map: YAMLMap.Parsed, entry: string): string {
  const last = map.items.at(-1)
  if (!last) return splice(text, map.range[0] + 1, map.range[0] + 1, ` ${entry} `)
  if (map.flow) return splice(text, endOf(last), endOf(last), `, ${entry}`)

  const start = last.key.range[0]
  const indent = text
    .slice(0, start)
    .split(/[\r\n]/)
    .at(-1)
  const end = endOfLine(text, text.slice(0, endOf(last)).trimEnd().length)
  return splice(text, end, end, newlineOf(text) + indent + entry)
}
