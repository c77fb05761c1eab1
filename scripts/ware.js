// Builds what has changed, then runs the `ware` command in the folder where `npm run` was typed.
import { delimiter } from 'node:path'
import { fileURLToPath } from 'node:url'
import { build } from './pnpm.js'

build(['--filter=@ware/cli'], { quiet: true })
process.chdir(process.env.INIT_CWD ?? '.')

// `npm run` has put this clone's tools first on PATH, and its own settings in the environment. Neither is the project's.
const tools = fileURLToPath(new URL('../node_modules/.bin', import.meta.url))
process.env.PATH = process.env.PATH.split(delimiter)
  .filter((folder) => folder !== tools)
  .join(delimiter)
for (const name of Object.keys(process.env)) {
  if (/^npm_(package_|lifecycle_|config_((local_|global_)?prefix|loglevel|user_agent)$)/.test(name))
    delete process.env[name]
}

await import('../packages/cli/bin/ware.js')
