import { existsSync, readdirSync, readFileSync } from 'node:fs'
import { dirname, join, relative } from 'node:path'
import { parse } from 'acorn'
import { transformSync } from 'esbuild'
import { describe, expect, test } from 'vitest'
import { allManifests, manifests, node, outputOf, projectWith, root, typeCheck } from './support.js'

// CONTRIBUTING.md has the rules that these tests hold the docs to.

const read = (...path) => readFileSync(join(...path), 'utf8')
const readmesIn = (folder) => readdirSync(join(root, folder)).map((name) => join(folder, name, 'README.md'))

const pages = [
  'README.md',
  'CONTRIBUTING.md',
  'conformance/README.md',
  ...readmesIn('packages'),
  ...readmesIn('examples').filter((name) => existsSync(join(root, name))),
  ...readdirSync(join(root, 'docs'), { recursive: true }).flatMap((name) =>
    name.endsWith('.md') ? `docs/${name}` : [],
  ),
].map((name) => ({ name, path: join(root, name), text: read(root, name) }))

const withoutBlocks = (text) => text.replace(/^```.*?^```/gms, '')
const headingsOf = (text) => [...withoutBlocks(text).matchAll(/^#+ (.*)/gm)].map(([, heading]) => heading)

function relativeLinksOf({ path, text }) {
  const prose = withoutBlocks(text).replace(/`.*?`/gs, '')
  return [...prose.matchAll(/]\(([^)#:]*)(?:#([^)]*))?\)/g)].map(([link, file, anchor]) => ({
    link,
    anchor,
    target: file ? join(dirname(path), file) : path,
  }))
}

describe.concurrent('the examples', () => {
  // Each page has a folder, so that its blocks can import each other.
  const examples = pages.flatMap(({ name, text }) =>
    [...text.matchAll(/^```(js|ts)\n(.*?)^```/gms)].map(({ 1: language, 2: source, index }) => {
      const line = text.slice(0, index).split('\n').length
      const ownName = /^\/\/ ([\w-]+)\.[jt]s\n/.exec(source)?.[1]
      const stem = `${name.replace(/\W/g, '-')}/${ownName ?? `line-${line}`}`
      return { place: `${name}:${line}`, stem, language, source }
    }),
  )
  const typed = examples.filter(({ language }) => language === 'ts')
  const project = projectWith(
    Object.fromEntries([
      ...examples.map(({ stem, language, source }) => [`${stem}.js`, transformSync(source, { loader: language }).code]),
      ...typed.map(({ stem, source }) => [`${stem}.ts`, source]),
    ]),
  )

  // First, so that the others run while it does. types.test.ts checks the declarations themselves.
  test('in TypeScript compile', async ({ expect }) => {
    const files = typed.map(({ stem }) => `${stem}.ts`)
    expect(await outputOf(typeCheck(['--skipLibCheck', ...files], project))).toBe('')
  })

  test.for(examples)('$place prints what it says', async ({ stem, source }, { expect }) => {
    const lines = [...source.matchAll(/console\.log\(.*\).* \/\/ (.*)/g)].map(([, line]) => `${line}\n`)
    expect(await outputOf(node([`${stem}.js`], project))).toBe(lines.join(''))
  })
})

test.each(pages)('the links in $name lead somewhere', (page) => {
  const anchorsOf = (path) =>
    headingsOf(read(path)).map((heading) =>
      heading
        .toLowerCase()
        .replace(/[^\w -]/g, '')
        .replaceAll(' ', '-'),
    )
  const broken = relativeLinksOf(page).filter(
    ({ target, anchor }) => !existsSync(target) || (anchor && !anchorsOf(target).includes(anchor)),
  )
  expect(broken.map(({ link }) => link)).toEqual([])
})

test.each(allManifests)('the README of $name has no link that is dead once it is installed', ({ folder }) => {
  const path = join(folder, 'README.md')
  const outward = relativeLinksOf({ path, text: read(path) }).filter(({ target }) => target !== path)
  expect(outward.map(({ link }) => link)).toEqual([])
})

test('the pages that are named in plain text or in comments exist', () => {
  const sources = allManifests.flatMap(({ folder }) =>
    readdirSync(join(folder, 'src'), { recursive: true }).flatMap((name) =>
      /(?<!\.test)\.ts$/.test(name) ? read(folder, 'src', name) : [],
    ),
  )
  const readmes = allManifests.map(({ folder }) => withoutBlocks(read(folder, 'README.md')))
  const named = [...sources, ...readmes].join('\n').match(/\bdocs\/[\w/-]+\.md/g)
  expect(named.filter((name) => !existsSync(join(root, name)))).toEqual([])
})

test('no page names a tarball with a version that the next release would outdate', () => {
  const dated = pages.filter(({ text }) => /\bware-(core|cli|[\w-]+-compat)-\d+\.\d+\.\d+\.tgz/.test(text))
  expect(dated.map(({ name }) => name)).toEqual([])
})

describe('each export has a heading of its own', () => {
  const PAGES_OF_CORE = {
    '.': ['pipeline', 'errors'],
    './connect': ['frameworks'],
    './koa': ['frameworks'],
    './opentelemetry': ['observe'],
    // These export some functions of other entries again.
    './engine': ['engine', 'pipeline'],
    './interop': ['interop', 'engine', 'pipeline'],
  }

  function pagesOf(name, folder, subpath) {
    if (name === '@ware/core')
      return (PAGES_OF_CORE[subpath] ?? [subpath.slice(2)]).map((page) => `docs/reference/${page}.md`)
    return [subpath === './interop' ? 'docs/reference/interop.md' : relative(root, join(folder, 'README.md'))]
  }

  /** Read and not imported, because the profiler's entry would start it. */
  const exportsOf = (file) =>
    parse(read(file), { ecmaVersion: 'latest', sourceType: 'module' })
      .body.flatMap((node) => (node.type === 'ExportNamedDeclaration' ? node.specifiers : []))
      .map(({ exported }) => exported.name)

  const publicEntries = manifests.flatMap(({ name, folder, exports }) =>
    Object.keys(exports)
      .filter((subpath) => !['./package.json', './internal'].includes(subpath))
      .map((subpath) => ({
        entry: name + subpath.slice(1),
        file: join(folder, exports[subpath].import.default),
        pages: pagesOf(name, folder, subpath),
      })),
  )

  test.each(publicEntries)('$entry, in $pages', ({ entry, file, pages }) => {
    const names = exportsOf(file)
    const headings = pages.flatMap((page) => headingsOf(read(root, page)))
    const inHeadings = headings.map((heading) => heading.split(/\W+/).filter((word) => names.includes(word)))
    // A flavour's two conversions are explained together.
    const found = inHeadings.filter(({ length }) => length === 1 || entry.endsWith('-compat/interop')).flat()
    expect(names).not.toEqual([])
    expect(names.filter((name) => name !== 'default' && !found.includes(name))).toEqual([])
  })
})

test('the tables of error codes have exactly the codes of the builds', () => {
  const codesIn = (text) => [...new Set(text.match(/\bWARE_(?!TRACE)[A-Z_]+/g))].sort()
  const builds = manifests.flatMap(({ folder }) =>
    readdirSync(join(folder, 'dist')).flatMap((file) => (file.endsWith('.js') ? read(folder, 'dist', file) : [])),
  )
  const firstCells = read(root, 'docs/reference/errors.md').match(/^\| `\w+`/gm)
  expect(codesIn(firstCells.join())).toEqual(codesIn(builds.join()))
})

test('the README of the conformance suites lists exactly those', () => {
  const listed = read(root, 'conformance/README.md').match(/(?<=^\| `)[\w-]+\.test\.ts/gm)
  const suites = readdirSync(join(root, 'conformance')).filter((name) => name.endsWith('.test.ts'))
  expect(listed.sort()).toEqual(suites.sort())
})
