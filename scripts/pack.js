// Packs the packages into tarballs/, or into the folder that is given.
import { readdirSync } from 'node:fs'
import { join, resolve } from 'node:path'
import { pnpm, root } from './pnpm.js'

const [given] = process.argv.slice(2)
const folder = given ? resolve(process.env.INIT_CWD ?? '', given) : join(root, 'tarballs')

pnpm(['--filter', '@ware/*', 'pack', '--pack-destination', folder], { quiet: true })
for (const file of readdirSync(folder)) if (/^ware-.*\.tgz$/.test(file)) console.log(join(folder, file))
