import { findNodeAtLocation, type Node, parseTree, stripComments } from 'jsonc-parser'
import { newlineOf, splice } from './splice.js'

// jsonc-parser's own `modify` lays the neighbouring property out anew. So it only finds the place here.

/**
 * JSON text with the string at `path` set, and every other character as it was.
 *
 * @example
 * setInJson('{ "a": 1 }', ['b', 'c'], 'd') // '{ "a": 1, "b": { "c": "d" } }'
 */
export function setInJson(text: string, path: string[], value: string): string {
  let node = parseTree(text, [], { allowTrailingComma: true }) as Node
  for (const [depth, key] of path.entries()) {
    if (node.type !== 'object') return setInJson(splice(text, node.offset, endOf(node), '{}'), path, value)
    // Of two equal keys, the last one counts.
    const child = findNodeAtLocation({ ...node, children: node.children?.toReversed() }, [key])
    if (!child) {
      const added = addProperty(text, node, key, depth === path.length - 1 ? '""' : '{}')
      return setInJson(added, path, value)
    }
    node = child
  }
  return node.value === value ? text : splice(text, node.offset, endOf(node), JSON.stringify(value))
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
