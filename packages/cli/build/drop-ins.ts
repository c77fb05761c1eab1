// Makes each flavour's build into a package under the original's name, as a tarball.
import { mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs'
import { createRequire } from 'node:module'
import { dirname, join, posix, resolve } from 'node:path'
import { buildSync, type Format } from 'esbuild'
import { dropInVersion, FORMAT, pack } from '../src/adopt/tarball.js'
import { flavourOf, type Library, libraries } from '../src/libraries.js'

type Files = Record<string, string>

const read = (...path: string[]): string => readFileSync(join(...path), 'utf8')
const { version } = JSON.parse(read('package.json'))

/** Writes the tarballs to `dist/drop-ins`. `dist/swapped` gets their code, and the ES modules that lead to it. */
export function buildDropIns(): void {
  for (const library of libraries) {
    const files = filesOf(library)
    const { name, bytes } = pack(library, version, files)
    write(`dist/drop-ins/${name}`, bytes)
    write(`dist/swapped/${library.name}.cjs`, files['index.js'] as string)
    write(`dist/swapped/${library.name}.js`, swappedModule(library))
  }
}

function filesOf(library: Library): Files {
  const flavour = resolve(`../${library.name}-compat`)
  const commonJs = bundle(library, flavour, 'cjs')
  return {
    'package.json': `${JSON.stringify(manifestOf(library), null, 2)}\n`,
    'README.md': `# ${library.name}, on ware\n\n${describe(library)}. \`ware adopt\` put it here, and upgrades it.\n`,
    LICENSE: [read('../../LICENSE'), ...commonJs.bundledPackages.map(licenceOf)].join('\n'),
    'index.js': `${commonJs.text}module.exports = module.exports.default;\n`,
    'index.mjs': bundle(library, flavour, 'esm').text,
    ...typesOf(library, flavour),
    ...Object.fromEntries(
      Object.entries(library.files).map(([file, name]) => {
        const main = posix.relative(posix.dirname(file), 'index.js')
        return [file, `module.exports = require('./${main}').${name};\n`]
      }),
    ),
  }
}

function describe(library: Library): string {
  const entry = library.entry === 'index' ? '' : `/${library.entry}`
  return `ware's drop-in for ${library.name}: ${flavourOf(library)}${entry}, with its engine bundled in`
}

function manifestOf(library: Library): object {
  const main = {
    import: { types: './index.d.mts', default: './index.mjs' },
    default: { types: './index.d.ts', default: './index.js' },
  }
  const byPath = Object.keys(library.files).flatMap((file) =>
    [file, file.replace(/\.js$/, ''), file.replace(/\/index\.js$/, '')].map((path) => [`./${path}`, `./${file}`]),
  )
  // No `module` field: with one, webpack 4 would give `require` a namespace in place of the function.
  return {
    name: library.name,
    version: dropInVersion(library.releases[0], version),
    private: true,
    description: describe(library),
    license: 'MIT',
    ware: { format: FORMAT, flavour: flavourOf(library), replaces: library.range },
    type: 'commonjs',
    sideEffects: false,
    main: './index.js',
    types: './index.d.ts',
    exports: {
      '.': main,
      './index': main,
      './index.js': main,
      ...Object.fromEntries(byPath),
      './package.json': './package.json',
    },
  }
}

/** The default export has all exports on it, as that of a CommonJS original has under `require` and under `import`. */
function entryOf({ entry }: Library): string {
  return `
    import * as api from './dist/${entry}.js'
    export * from './dist/${entry}.js'
    export default Object.assign(api.default, api)`
}

function bundle(library: Library, flavour: string, format: Format): { text: string; bundledPackages: string[] } {
  const { outputFiles, metafile } = buildSync({
    stdin: { contents: entryOf(library), resolveDir: flavour },
    bundle: true,
    format,
    // rippleware's paths need look-behind in regular expressions, so a lower level would gain it nothing.
    target: library.name === 'rippleware' ? 'es2018' : 'es2015',
    // The workspace's own tsconfig would lead to the source.
    tsconfigRaw: {},
    banner: { js: format === 'cjs' ? "'use strict';" : '' },
    metafile: true,
    logLevel: 'error',
    write: false,
  })
  const folders = Object.keys(metafile.inputs).flatMap(
    (path) => /.*node_modules\/(@[^/]+\/)?[^/]+/.exec(path)?.[0] ?? [],
  )
  return { text: outputFiles[0]?.text as string, bundledPackages: [...new Set(folders)].sort() }
}

/** The notice for a package that is bundled in. */
export function licenceOf(folder: string): string {
  const { name } = JSON.parse(read(folder, 'package.json'))
  const file = readdirSync(folder).find((file) => /^licen[cs]e/i.test(file))
  if (!file) throw new Error(`Expected a licence in ${folder}, which is bundled`)
  return `---\n\nThis package includes ${name}:\n\n${read(folder, file)}`
}

/** The flavour's declarations. Those for `require` become `.d.ts`, which every TypeScript reads. */
function typesOf(library: Library, flavour: string): Files {
  const { exports } = JSON.parse(read(flavour, 'package.json'))
  const entry = exports[library.entry === 'index' ? '.' : `./${library.entry}`]
  const files: Files = {}

  function copy(source: string, target: string, extension: 'js' | 'mjs'): void {
    if (target in files) return
    files[target] = ''
    files[target] = read(source).replace(/(?<= from |^import )'(.*)'/gm, (_text, specifier: string) => {
      if (!specifier.startsWith('.')) throw new Error(`Expected the types in ${source} not to import ${specifier}`)
      const imported = `types/${posix.basename(specifier).replace(/\.c?js$/, '')}`
      const importedSource = join(dirname(source), specifier.replace(/\.(c?)js$/, '.d.$1ts'))
      copy(importedSource, `${imported}.d.${extension.replace('js', 'ts')}`, extension)
      return `'./${posix.relative(posix.dirname(target), imported)}.${extension}'`
    })
  }
  copy(join(flavour, entry.require.types), 'index.d.ts', 'js')
  copy(join(flavour, entry.import.types), 'index.d.mts', 'mjs')
  return files
}

function swappedModule({ name }: Library): string {
  const names = Object.keys(createRequire(resolve('package.json'))(`./dist/swapped/${name}.cjs`))
  return `import { createRequire } from 'node:module'
const api = createRequire(import.meta.url)('../preload.cjs').standInAt(import.meta.url)
export const { ${names.filter((name) => name !== 'default').join(', ')} } = api
export default api
`
}

function write(path: string, content: string | Buffer): void {
  mkdirSync(dirname(path), { recursive: true })
  writeFileSync(path, content)
}
