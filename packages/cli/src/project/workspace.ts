import { existsSync } from 'node:fs'
import { dirname, join } from 'node:path'
import { globSync } from 'tinyglobby'
import { Mistake } from '../mistake.js'
import { readJson, readYaml, recordOf } from './manifest.js'

/** A project with all that is installed along with it. */
export interface Workspace {
  /** Where the lockfile and the overrides are. */
  root: string
  /** The folders of the user's own packages, the root first. */
  projects: string[]
}

/** The workspace that `folder` is a member of, or else `folder` by itself. */
export function findWorkspace(folder: string): Workspace {
  if (!existsSync(join(folder, 'package.json'))) {
    throw new Mistake(`There is no package.json in ${folder}. Run this in your project, or give --cwd FOLDER.`)
  }
  const root = foldersUpFrom(folder).find((above) => membersOf(above).includes(folder)) ?? folder
  return { root, projects: [...new Set([root, ...membersOf(root)])] }
}

/** `folder`, and each folder above it. */
export function foldersUpFrom(folder: string): string[] {
  return dirname(folder) === folder ? [folder] : [folder, ...foldersUpFrom(dirname(folder))]
}

function membersOf(folder: string): string[] {
  const manifest = join(folder, 'package.json')
  const { workspaces } = existsSync(manifest) ? readJson(manifest) : { workspaces: [] }
  const patterns = readYaml(join(folder, 'pnpm-workspace.yaml')).packages ?? recordOf(workspaces).packages ?? workspaces
  if (!Array.isArray(patterns)) return []

  const manifests = globSync(
    patterns.map((pattern) => String(pattern).replace(/\/?$/, '/package.json')),
    { cwd: folder, ignore: ['**/node_modules/**'], expandDirectories: false },
  )
  return manifests.sort().map((path) => join(folder, dirname(path)))
}
