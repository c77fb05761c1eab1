// Installs what is missing, then builds every package that has changed.
import { existsSync } from 'node:fs'
import { join } from 'node:path'
import { pnpm, root } from './pnpm.js'

const quiet = process.argv.includes('--quiet')

if (quiet && !existsSync(join(root, 'node_modules')))
  console.error('Installing and building, once. This takes a minute.')
pnpm(['install', '--frozen-lockfile', '--config.confirmModulesPurge=false'], { quiet })
pnpm(['exec', 'turbo', 'run', 'build'], { quiet })
