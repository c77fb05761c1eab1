import { spawnSync } from 'node:child_process'
import { existsSync, readdirSync, realpathSync } from 'node:fs'
import { join, resolve } from 'node:path'
import { attempt } from '@ware/core/internal'
import { Mistake } from '../mistake.js'
import { type Manifest, manifestIn, readManifest } from './manifest.js'
import { foldersUpFrom } from './workspace.js'

/** What is installed, however the package manager lays it out. */
export interface Tree {
  manifestAt(folder: string): Manifest
  /** The folder of the package that `name` leads to from `folder`. */
  resolve(name: string, folder: string): string | undefined
}

/** The tree under `root`, as it is now. */
export function readTree(root: string): Tree {
  const loader = ['.pnp.cjs', '.pnp.js'].map((name) => join(root, name)).find(existsSync)
  return loader ? plugAndPlayTree(loader) : nodeModulesTree
}

/** The name and the real folder of each package in a folder's own `node_modules`, whether or not anything asks for it. */
export function packagesUnder(folder: string): [name: string, folder: string][] {
  const list = (path: string): string[] => (attempt(() => readdirSync(path)) ?? []).filter((name) => name[0] !== '.')
  // The last two are where pnpm and Bun hoist to.
  return ['', '.pnpm/node_modules', '.bun/node_modules'].flatMap((hoisted) => {
    const modules = join(folder, 'node_modules', hoisted)
    return list(modules)
      .flatMap((name) => (name[0] === '@' ? list(join(modules, name)).map((rest) => `${name}/${rest}`) : name))
      .filter((name) => existsSync(join(modules, name, 'package.json')))
      .map((name): [string, string] => [name, realpathSync(join(modules, name))])
  })
}

const nodeModulesTree: Tree = {
  manifestAt: readManifest,
  resolve(name, folder) {
    const found = foldersUpFrom(folder)
      .map((above) => join(above, 'node_modules', name))
      .find((candidate) => existsSync(manifestIn(candidate)))
    return found && realpathSync(found)
  },
}

// Plug'n'Play keeps packages in zip files, which its loader makes readable by patching `fs`. That is for a process of
// its own, which prints every package.
const LIST_PACKAGES = `
  const fs = require('fs'), path = require('path'), pnp = require(process.argv[1]), packages = {}
  pnp.setup()
  function visit(locator) {
    const { packageLocation, packageDependencies } = pnp.getPackageInformation(locator) ?? {}
    if (!packageLocation) return
    const folder = path.resolve(packageLocation), file = path.join(folder, 'package.json')
    if (packages[folder] || !fs.existsSync(file)) return folder
    const { dependencies } = (packages[folder] = { manifest: JSON.parse(fs.readFileSync(file, 'utf8').trim()), dependencies: {} })
    for (const [name, target] of packageDependencies) {
      if (target) dependencies[name] = visit(Array.isArray(target) ? { name: target[0], reference: target[1] } : { name, reference: target })
    }
    return folder
  }
  // pnpm's loader names no roots.
  for (const locator of [...(pnp.getDependencyTreeRoots?.() ?? []), pnp.topLevel, ...(pnp.getAllLocators?.() ?? [])]) visit(locator)
  console.log(JSON.stringify(packages))`

function plugAndPlayTree(loader: string): Tree {
  const { status, stdout, stderr } = spawnSync(process.execPath, ['--eval', LIST_PACKAGES, loader], {
    cwd: resolve(loader, '..'),
    encoding: 'utf8',
    maxBuffer: Infinity,
  })
  if (status !== 0)
    throw new Mistake(`Cannot load ${loader} (${/^\w*Error.*/m.exec(stderr)}). Install the project again.`)

  const packages: Record<string, { manifest: Manifest; dependencies: Record<string, string> }> = JSON.parse(stdout)
  return {
    manifestAt: (folder) => packages[folder]?.manifest ?? nodeModulesTree.manifestAt(folder),
    resolve(name, folder) {
      const found = packages[folder]?.dependencies[name]
      return found && found in packages ? found : undefined
    },
  }
}
