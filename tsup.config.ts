import { appendFileSync, copyFileSync, existsSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs'
import { defineConfig } from 'tsup'

// Every library is built with this file, from its own folder.
const manifest = JSON.parse(readFileSync('package.json', 'utf8'))

const entries = Object.keys(manifest.exports)
  .filter((subpath) => subpath !== './package.json')
  .map((subpath) => (subpath === '.' ? 'index' : subpath.slice(2)))

function sourceOf(entry: string): string {
  return existsSync(`src/${entry}.ts`) ? `src/${entry}.ts` : `src/${entry}/index.ts`
}

/** Makes `require` give the default export itself, with the named exports on it, as the originals do. */
function makeCallable(file: string): void {
  if (!/exports(\.default =|, "default")/.test(readFileSync(file, 'utf8'))) return
  appendFileSync(file, '\nmodule.exports = Object.assign(exports.default, exports);\n')
}

/** A resolver that ignores `exports` looks for a subpath as a folder. */
function writeStub(entry: string): void {
  const { default: main, types } = manifest.exports[`./${entry}`].require
  mkdirSync(entry, { recursive: true })
  writeFileSync(`${entry}/package.json`, `${JSON.stringify({ main: `.${main}`, types: `.${types}` }, null, 2)}\n`)
}

export default defineConfig({
  entry: Object.fromEntries(entries.map((entry) => [entry, sourceOf(entry)])),
  format: ['esm', 'cjs'],
  target: 'es2022',
  tsconfig: '../../tsconfig.base.json',
  dts: true,
  clean: true,
  removeNodeProtocol: false,
  // Entries share one copy of the engine. With `treeshake`, Rollup writes the CommonJS chunks; without it they are
  // transpiled, and each `?.` becomes a slow helper call.
  splitting: true,
  treeshake: true,
  minifySyntax: true,
  async onSuccess() {
    for (const entry of entries) makeCallable(`dist/${entry}.cjs`)
    for (const entry of entries) if (entry !== 'index') writeStub(entry)
    copyFileSync('../../LICENSE', 'LICENSE')
  },
})
