// Follows `changeset version`, which leaves out the root manifest and the lockfile.
import { readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { pnpm, root } from './pnpm.js'

const { version } = JSON.parse(readFileSync(join(root, 'packages/core/package.json'), 'utf8'))

// An install from a git URL shows the root's version.
const manifest = join(root, 'package.json')
writeFileSync(manifest, readFileSync(manifest, 'utf8').replace(/"version": ".*"/, `"version": "${version}"`))

pnpm(['install', '--no-frozen-lockfile'])
