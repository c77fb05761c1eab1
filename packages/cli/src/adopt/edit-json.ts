import { createScanner, findNodeAtLocation, type Node, parseTree, stripComments } from 'jsonc-parser'
import { newlineOf, splice } from './splice.js'

// jsonc-parser's own `modify` lays the neighbouring property out anew. So it only finds the place here.

/**
 * JSON text with the value at `path` set, and every other character as it was.
 *
 * @example
 * setInJson('{ "a": 1 }', ['b', 'c'], 'd') // '{ "a": 1, "b": { "c": "d" } }'
 */
export function setInJson(text: string, path: string[], value: unknown): string {
  let node = treeOf(text)
  for (const [depth, key] of path.entries()) {
    if (node.type !== 'object') return setInJson(splice(text, node.offset, endOf(node), '{}'), path, value)
    const child = childOf(node, key)
    if (!child) {
      const added = addProperty(text, node, key, depth === path.length - 1 ? '""' : '{}')
      return setInJson(added, path, value)
    }
    node = child
  }
  return node.value === value ? text : splice(text, node.offset, endOf(node), JSON.stringify(value))
}

/**
 * JSON text without the property at `path`, which must be there. Comments stay.
 *
 * @example
 * removeFromJson('{ "a": 1, "b": 2 }', ['b']) // '{ "a": 1 }'
 */
export function removeFromJson(text: string, path: string[]): string {
  const property = path.reduce((node, key) => childOf(node, key) as Node, treeOf(text)).parent as Node
  const siblings = property.parent?.children as Node[]
  const previous = siblings[siblings.indexOf(property) - 1]
  const comma = commaAfter(text, property)
  const rest = comma ? text.slice(endOf(property), comma) + text.slice(comma + 1) : text.slice(endOf(property))
  const before = text.slice(0, property.offset)

  // What follows on its line takes its place. Otherwise the line goes.
  const keepsLead = /^[ \t]*\S/.test(rest) && (!previous || /\n\s*$/.test(before))
  const cut = keepsLead ? before + rest.trimStart() : before.trimEnd() + rest
  const dangling = !comma && previous && commaAfter(text, previous)
  return dangling ? splice(cut, dangling, dangling + 1, '') : cut
}

function treeOf(text: string): Node {
  return parseTree(text, [], { allowTrailingComma: true }) as Node
}

/** Of two equal keys, the last one counts. */
function childOf(object: Node, key: string): Node | undefined {
  return findNodeAtLocation({ ...object, children: object.children?.toReversed() }, [key])
}

function commaAfter(text: string, node: Node): number | undefined {
  const scanner = createScanner(text, true)
  scanner.setPosition(endOf(node))
  scanner.scan()
  return text[scanner.getTokenOffset()] === ',' ? scanner.getTokenOffset() : undefined
}

function endOf({ offset, length }: Node): number {
  return offset + length
}

function addProperty(text: string, object: Node, key: string, value: string): string {
  const property = `${JSON.stringify(key)}${/"[ \t]*: /.test(text) || !text.includes(':') ? ': ' : ':'}${value}`
  const close = endOf(object) - 1
  // After any comment, which stays with what it is about.
  const end = text.slice(0, close).trimEnd().length
  const last = object.children?.at(-1)
  const rest = text.slice(last ? endOf(last) : object.offset, end)
  const mayEndInLineComment = /\/\/.*$/.test(rest)
  if (!last) {
    if (mayEndInLineComment) return splice(text, end, end, newlineOf(text) + indentAt(text, end - 1) + property)
    return splice(text, end, close, fillEmpty(text, object, property))
  }

  const lead = /\s*$/.exec(text.slice(0, last.offset))?.[0] as string
  const gap = lead.includes('\n') || mayEndInLineComment ? newlineOf(text) + indentAt(text, last.offset) : lead
  if (stripComments(rest).includes(',')) return splice(text, end, end, `${gap}${property},`)
  return splice(splice(text, end, end, gap + property), endOf(last), endOf(last), ',')
}

function fillEmpty(text: string, object: Node, property: string): string {
  const unit = /\n([ \t]*)"/.exec(text)?.[1]
  if (unit === undefined) return text.startsWith('{ ') ? ` ${property} ` : property
  const newline = newlineOf(text) + indentAt(text, object.offset)
  return `${newline}${unit}${property}${newline}`
}

function indentAt(text: string, offset: number): string {
  return /^[ \t]*/.exec(text.slice(text.lastIndexOf('\n', offset) + 1))?.[0] as string
}
