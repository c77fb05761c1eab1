// Installs what is missing, then builds every package that has changed. Arguments other than --quiet go to turbo.
import { existsSync } from 'node:fs'
import { join } from 'node:path'
import { pnpm, root } from './pnpm.js'

const quiet = process.argv.includes('--quiet')
const turboArgs = process.argv.slice(2).filter((arg) => arg !== '--quiet')

if (quiet && !existsSync(join(root, 'node_modules')))
  console.error('Installing and building. This takes a minute, once.')
pnpm(['install', '--frozen-lockfile', '--config.confirmModulesPurge=false'], { quiet })
pnpm(['exec', 'turbo', 'run', 'build', ...turboArgs], { quiet })
