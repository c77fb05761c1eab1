// Packs the packages into tarballs/, or into the folder that is given.
import { readdirSync, readFileSync } from 'node:fs'
import { join, resolve } from 'node:path'
import { pnpm, root } from './pnpm.js'

const [given] = process.argv.slice(2)
const folder = given ? resolve(process.env.INIT_CWD ?? '', given) : join(root, 'tarballs')

pnpm(['--filter', '@ware/*', 'pack', '--pack-destination', folder], { quiet: true })
// Not all that is in the folder, which may also hold the drop-ins of `ware adopt`.
for (const name of readdirSync(join(root, 'packages'))) {
  const { version } = JSON.parse(readFileSync(join(root, 'packages', name, 'package.json'), 'utf8'))
  console.log(join(folder, `ware-${name}-${version}.tgz`))
}
