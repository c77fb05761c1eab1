import { existsSync } from 'node:fs'
import { dirname, join } from 'node:path'
import { attempt } from '@ware/core/internal'
import { globSync } from 'tinyglobby'
import { Mistake } from '../mistake.js'
import { type Manifest, manifestIn, readManifest, readYaml, recordOf } from './manifest.js'
import { skimLines } from './text-file.js'

/** A project with all that is installed along with it. */
export interface Workspace {
  /** Where the lockfile and the overrides are. */
  root: string
  /** The folders of the user's own packages, the root first. */
  projects: string[]
}

/** The workspace that `folder` is a member of, or else `folder` by itself. */
export function findWorkspace(folder: string): Workspace {
  if (![manifestIn(folder), pnpmFileIn(folder)].some(existsSync)) {
    throw new Mistake(`There is no package.json in ${folder}. Run this in your project, or give --cwd FOLDER.`)
  }
  // As npm does, it passes over a manifest above that cannot be read.
  const readAbove = (above: string): Manifest => attempt(() => readManifest(above)) ?? {}
  const holders = foldersUpFrom(folder).filter((above) => above !== folder && membersOf(above, readAbove).has(folder))
  const isOwnRoot = existsSync(pnpmFileIn(folder))
  const root = holders.find(isYarnBerry) ?? (isOwnRoot ? folder : holders[0]) ?? folder
  return { root, projects: [...new Set([root, ...membersOf(root, readManifest)])] }
}

/** The path of pnpm's settings for a workspace. */
export function pnpmFileIn(root: string): string {
  return join(root, 'pnpm-workspace.yaml')
}

/** `folder`, and each folder above it. */
export function foldersUpFrom(folder: string): string[] {
  return dirname(folder) === folder ? [folder] : [folder, ...foldersUpFrom(dirname(folder))]
}

function membersOf(root: string, read: (folder: string) => Manifest): Set<string> {
  const members = new Set(listedIn(root, read))
  // Only there can a member have members of its own.
  if (members.size && isYarnBerry(root)) {
    for (const member of members) for (const inner of listedIn(member, read)) members.add(inner)
  }
  return members
}

function isYarnBerry(root: string): boolean {
  return skimLines(join(root, 'yarn.lock')).includes('__metadata:')
}

function listedIn(folder: string, read: (folder: string) => Manifest): string[] {
  const { workspaces } = read(folder)
  const ofPnpm = readYaml(pnpmFileIn(folder)).packages
  const patterns = ofPnpm ?? recordOf(workspaces).packages ?? workspaces
  if (!Array.isArray(patterns)) return []

  const manifest = ofPnpm ? '/package.{json,yaml}' : '/package.json'
  const manifests = globSync(
    patterns.map((pattern) => String(pattern).replaceAll('\\', '/').replace(/\/?$/, manifest)),
    { cwd: folder, ignore: ['**/node_modules/**', '**/bower_components/**'], expandDirectories: false },
  )
  return manifests.sort().map((path) => join(folder, dirname(path)))
}
