import { existsSync, readdirSync, readFileSync } from 'node:fs'
import { dirname, join, relative } from 'node:path'
import { transformSync } from 'esbuild'
import { expect, test } from 'vitest'
import { allManifests, manifests, node, outputOf, projectWith, root, typeCheck } from './support.js'

// Each js or ts block is a whole program. A comment after `console.log(…)` is a line that it must print.

const pages = [
  ...['README.md', 'CONTRIBUTING.md'].map((name) => join(root, name)),
  ...allManifests.map(({ folder }) => join(folder, 'README.md')),
  ...readdirSync(join(root, 'docs'), { recursive: true }).flatMap((name) =>
    name.endsWith('.md') ? join(root, 'docs', name) : [],
  ),
].map((path) => ({ path, name: relative(root, path), text: readFileSync(path, 'utf8') }))

const examples = pages.flatMap(({ name, text }) =>
  [...text.matchAll(/^```(js|ts)\n(.*?)^```/gms)].map(({ 1: language, 2: source, index }) => ({
    place: `${name}:${text.slice(0, index).split('\n').length}`,
    language,
    source,
  })),
)

test.each(examples)('the example at $place prints what it says', async ({ language, source }) => {
  const { code } = transformSync(source, { loader: language })
  const lines = [...source.matchAll(/console\.log\(.*\).* \/\/ (.*)/g)].map(([, line]) => `${line}\n`)
  expect(await outputOf(node(['example.js'], projectWith({ 'example.js': code })))).toBe(lines.join(''))
})

test('the TypeScript examples compile', async () => {
  const typed = examples.filter(({ language }) => language === 'ts')
  const files = Object.fromEntries(typed.map(({ place, source }) => [`${place.replace(/\W/g, '-')}.ts`, source]))
  expect(await outputOf(typeCheck(Object.keys(files), projectWith(files)))).toBe('')
})

test.each(pages)('the links in $name lead somewhere', ({ path, text }) => {
  const anchorsOf = (page) =>
    [...readFileSync(page, 'utf8').matchAll(/^#+ (.*)/gm)].map(([, heading]) =>
      heading
        .toLowerCase()
        .replace(/[^\w -]/g, '')
        .replaceAll(' ', '-'),
    )
  const links = text.replace(/```.*?```|`.*?`/gs, '').matchAll(/]\(([^)#:]*)(?:#([^)]*))?\)/g)
  const broken = [...links].filter(([, file, anchor]) => {
    const target = file ? join(dirname(path), file) : path
    return !existsSync(target) || (anchor && !anchorsOf(target).includes(anchor))
  })
  expect(broken.map(([link]) => link)).toEqual([])
})

test('the table of error codes has exactly the codes of the builds', () => {
  const codesIn = (text) => [...new Set(text.match(/\bWARE_(?!TRACE)[A-Z_]+/g))].sort()
  const builds = manifests.flatMap(({ folder }) =>
    readdirSync(join(folder, 'dist')).flatMap((file) =>
      file.endsWith('.js') ? readFileSync(join(folder, 'dist', file), 'utf8') : [],
    ),
  )
  expect(codesIn(readFileSync(join(root, 'docs/errors.md'), 'utf8'))).toEqual(codesIn(builds.join()))
})
