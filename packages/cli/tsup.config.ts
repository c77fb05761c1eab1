import { rmSync } from 'node:fs'
import { defineConfig, type Options } from 'tsup'
import { buildDropIns } from './build/drop-ins.js'
import { writeLicence } from './build/licence.js'

rmSync('dist', { recursive: true, force: true })

// What the command takes from core is bundled in, so that its tarball is enough. So is semver, because the hooks run
// inside the user's processes, where a resolver such as Plug'n'Play's would not find it.
const common: Options = {
  target: 'node20',
  tsconfig: '../../tsconfig.base.json',
  removeNodeProtocol: false,
  noExternal: [/^semver/, /^@ware\/core/],
}

export default defineConfig([
  {
    ...common,
    entry: { main: 'src/main.ts' },
    format: 'esm',
    async onSuccess() {
      buildDropIns()
      writeLicence()
    },
  },
  { ...common, entry: { hooks: 'src/swap/hooks.ts' }, format: 'esm' },
  {
    ...common,
    entry: { preload: 'src/swap/preload.ts' },
    format: 'cjs',
    // tsup's own shim takes a `#` or a `%` in the path for part of a URL.
    define: { 'import.meta.url': 'importMetaUrl' },
    banner: { js: "'use strict';\nconst importMetaUrl = require('node:url').pathToFileURL(__filename).href;" },
  },
])
