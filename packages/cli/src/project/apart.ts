import { existsSync, readdirSync } from 'node:fs'
import { join } from 'node:path'
import { attempt } from '@ware/core/internal'
import { isWithin, pathFrom } from '../text.js'
import { type Copy, isOriginal, type Survey, walk } from './copies.js'
import { readManifest } from './manifest.js'
import type { Workspace } from './workspace.js'

/** A folder inside the project that is installed by itself, such as a docs site with its own lockfile. */
export interface Apart {
  folder: string
  originals: Copy[]
}

/** The folders that hold originals which an install at the root does not reach. */
export function findApart({ root, projects }: Workspace, { copies }: Survey): Apart[] {
  const seen = new Set(copies.map(({ folder }) => folder))
  const isInstalled = (folder: string): boolean => ['node_modules', '.pnp.cjs'].some((n) => existsSync(join(folder, n)))

  return foldersUnder(root)
    .filter((folder) => !projects.includes(folder) && isInstalled(folder))
    .flatMap((folder) => {
      const found = walk({ root: folder, projects: [folder] }, () => attempt(() => readManifest(folder)) ?? {})
      const originals = found.copies.filter((c) => isOriginal(c) && isWithin(root, c.folder) && !seen.has(c.folder))
      for (const copy of originals) seen.add(copy.folder)
      return originals.length ? { folder, originals } : []
    })
}

/** What to do about such a folder. */
export function adviseOn({ folder }: Apart, root: string): string {
  return `${pathFrom(root, folder)} is installed by itself, and has an original. Run ware adopt there, or delete what is installed in it.`
}

/** Hidden folders are left out, because tools keep their caches in them. So are links. */
function foldersUnder(folder: string): string[] {
  return (attempt(() => readdirSync(folder, { withFileTypes: true })) ?? [])
    .filter((entry) => entry.isDirectory() && entry.name[0] !== '.' && entry.name !== 'node_modules')
    .flatMap(({ name }) => [join(folder, name), ...foldersUnder(join(folder, name))])
}
