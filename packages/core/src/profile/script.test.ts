import { join } from 'node:path'
import { pathToFileURL } from 'node:url'
import { expect, test } from 'vitest'
import { folderWith } from '../../../../tests/support.js'
import { Script } from './script.js'

/** The first line of the script is line 10 of `source`. */
const mapOf = (source, sourceRoot?) => JSON.stringify({ version: 3, sources: [source], sourceRoot, mappings: 'AAUA' })
const inline = (...args) =>
  `data:application/json;charset=utf-8;base64,${Buffer.from(mapOf(...args)).toString('base64')}`
const folder = folderWith({ 'maps/app.js.map': mapOf('src/é.ts'), 'broken.map': '{' })
const path = join(folder, 'app.js')

test.each([
  ['in a file', 'maps/app.js.map', join(folder, 'maps/src/é.ts')],
  ['in base64', inline('é.ts'), join(folder, 'é.ts')],
  ['in a URL', `data:application/json,${encodeURIComponent(mapOf('a.ts'))}`, join(folder, 'a.ts')],
  ['with a root', inline('a.ts', 'src/'), join(folder, 'src/a.ts')],
  ['with an absolute path', inline('/src/#a.ts'), '/src/#a.ts'],
  ['from webpack', inline('webpack://shop/./src/a.ts'), 'src/a.ts'],
])('a map %s is followed', (_name, mapUrl, source) => {
  for (const url of [path, pathToFileURL(path).href])
    expect(new Script(url, mapUrl).sourceAt(0, 4)).toEqual({ path: source, line: 10, column: 0 })
})

test.each([
  ['missing', 'missing.map', 0],
  ['malformed', 'broken.map', 0],
  ['not in a file', 'other:app.js.map', 0],
  ['silent on the line', inline('a.ts'), 3],
])("with a map that is %s, the place is the script's", (_name, mapUrl, line) => {
  expect(new Script(path, mapUrl).sourceAt(line, 4)).toEqual({ path, line, column: 4 })
})
