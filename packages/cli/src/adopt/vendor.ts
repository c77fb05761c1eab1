import { existsSync, readdirSync, statSync } from 'node:fs'
import { basename, dirname, join, resolve } from 'node:path'
import { attempt } from '@ware/core/internal'
import compare from 'semver/functions/compare.js'
import { Mistake } from '../mistake.js'
import { foldersUpFrom } from '../project/workspace.js'
import { isWithin, pathFrom } from '../text.js'
import { parseTarballName } from '../vendor-name.js'
import type { Changes } from './changes.js'
import { RECORD } from './record.js'
import type { Tarball } from './tarball.js'

/** Where the drop-ins go, unless the user says: the first that belongs to no other tool. */
export const DEFAULT_FOLDERS = ['vendor', 'ware-vendor']

/** Files whose tools take the `vendor` beside them for their own. Some delete what they did not put there. */
const OWNERS = ['go.mod', 'go.work', 'composer.json', 'Cargo.toml', 'Gemfile', 'deno.json', 'deno.jsonc']

/** The folder for the drop-ins: the one that was asked for, or else the one in use, or else a default. */
export function chooseFolder(root: string, asked: string | undefined, inUse: string[]): string {
  const usual = [...inUse, ...DEFAULT_FOLDERS.map((name) => join(root, name))]
  const folder = asked === undefined ? (usual.find((each) => !ownerOf(each, root)) as string) : resolve(root, asked)
  const way = pathFrom(root, folder)

  if (folder === root || !isWithin(root, folder) || way.split('/').includes('node_modules')) {
    throw new Mistake(`Expected a folder inside ${root} and outside node_modules as --dir, not "${asked}".`)
  }
  // Package managers disagree on what any other character means in a `file:` path.
  if (!/^[\w./-]+$/.test(way)) {
    throw new Mistake(`Expected only letters, digits, dots, dashes and underscores in --dir, not "${way}".`)
  }
  const owner = ownerOf(folder, root)
  if (owner) throw new Mistake(`${way}/ belongs to the tool that reads ${pathFrom(root, owner)}. Give another --dir.`)
  const file = foldersUpFrom(folder).find((path) => attempt(() => !statSync(path).isDirectory()))
  if (file) {
    throw new Mistake(`Expected a folder at ${file}, for the drop-ins, but it is a file. Give --dir FOLDER.`)
  }
  return folder
}

function ownerOf(folder: string, root: string): string | undefined {
  return foldersUpFrom(folder)
    .filter((above) => basename(above) === 'vendor' && above !== root && isWithin(root, above))
    .flatMap((vendor) => OWNERS.map((name) => join(dirname(vendor), name)))
    .find(existsSync)
}

/** The paths of the tarballs and the record in a folder. No other file there is ours. */
export function filesOfOurs(folder: string): string[] {
  const names = attempt(() => readdirSync(folder)) ?? []
  return names.filter((name) => name === RECORD || parseTarballName(name)).map((name) => join(folder, name))
}

/** Plans for `folder` to hold these tarballs, and for every other file of ours there and in `earlier` to go. */
export function planTarballs(folder: string, tarballs: Tarball[], earlier: string[], changes: Changes): void {
  const { release } = tarballs[0] as Tarball
  for (const path of [folder, ...earlier].flatMap(filesOfOurs)) {
    const version = parseTarballName(basename(path))?.version
    if (version && attempt(() => compare(version, release)) === 1) {
      throw new Mistake(`${path} is from a later release than this one, ${release}. Use that release.`)
    }
    if (path !== join(folder, RECORD)) changes.set(path, undefined)
  }
  for (const { name, bytes } of tarballs) changes.set(join(folder, name), bytes)
}
