import { existsSync, readdirSync } from 'node:fs'
import { basename, dirname, join } from 'node:path'
import { attempt } from '@ware/core/internal'
import spawn from 'cross-spawn'
import satisfies from 'semver/functions/satisfies.js'
import { globSync } from 'tinyglobby'
import { manifestIn, readYaml } from '../project/manifest.js'
import { skimLines } from '../project/text-file.js'
import { pnpmFileIn } from '../project/workspace.js'
import { pathFrom } from '../text.js'
import { type Adoption, ownManifest } from './adoption.js'
import { findEarlyInstalls, findIgnoringLine } from './dockerfile.js'
import { entriesIn, SPECIFIER_FIELDS } from './entries.js'
import { targetOf } from './overrides.js'
import type { Plan } from './plan.js'
import { SHIPPED_FIELDS } from './published.js'
import { RECORD } from './record.js'
import { filesOfOurs } from './vendor.js'

const DOCKERFILES = '**/{Dockerfile,Containerfile,dockerfile,{Dockerfile,Containerfile}[.-]*,*.{Dockerfile,dockerfile}}'
const SCRIPTS = ['**/{*.sh,Makefile,justfile}', '.{github,circleci}/**/*.{yml,yaml}', '*.{yml,yaml,toml}']

/** What would work here and now, but fail for someone else. Each note names the file, and what to change in it. */
export function listNotes(plan: Plan, folder: string): string[] {
  const { root } = plan.adoption
  const files = [...plan.tarballs.map(({ name }) => name), RECORD].map((name) => pathFrom(root, join(folder, name)))
  const way = pathFrom(root, folder)
  const dockerfiles = findDockerfiles(root)
  return [
    ...onGit(root, way, files),
    ...dockerfiles.flatMap((path) => onDockerfile(plan, path, way)),
    ...onDockerignore(root, dockerfiles, way, files[0] as string),
    ...onCommands(plan, dockerfiles, way),
    ...onPublishing(plan, way),
    ...onForks(plan),
  ].map((note) => `Note: ${note}`)
}

/** The lines that copy one of these folders, and would fail once the drop-ins have left it. */
export function listStaleCopies(adoption: Adoption, folders: string[]): string[] {
  const { root } = adoption
  const emptied = folders.filter((folder) => attempt(() => readdirSync(folder).length) === filesOfOurs(folder).length)
  if (!emptied.length) return []
  return findScripts(adoption, findDockerfiles(root)).flatMap((path) =>
    skimLines(join(root, path)).flatMap((line, index) => {
      const way = emptied.map((folder) => pathFrom(root, folder)).find((each) => copies(line, each))
      return way ? `Note: ${path}:${index + 1} copies ${way}/, which will be gone. Take that copy out.` : []
    }),
  )
}

function copies(line: string, way: string): boolean {
  const words = line.split(/[\s"',=]+/)
  return /^[^#]*\b(cp|COPY|ADD|source)\b/.test(line) && words.some((word) => `/${word}/`.includes(`/${way}/`))
}

function findDockerfiles(root: string): string[] {
  return search(root, [DOCKERFILES]).filter((path) => !path.endsWith('.dockerignore'))
}

/** The files in which a project keeps its commands. */
function findScripts({ root, projects }: Adoption, dockerfiles: string[]): string[] {
  return [...dockerfiles, ...projects.map((folder) => pathFrom(root, manifestIn(folder))), ...search(root, SCRIPTS)]
}

function search(root: string, patterns: string[]): string[] {
  const ignore = ['**/node_modules/**', '**/.git/**']
  return globSync(patterns, {
    cwd: root,
    dot: true,
    ignore,
    followSymbolicLinks: false,
    expandDirectories: false,
  }).sort()
}

function onGit(root: string, way: string, files: string[]): string[] {
  const isIgnored = spawn.sync('git', ['check-ignore', ...files], { cwd: root }).status === 0
  return isIgnored ? [`git ignores the tarballs, and every install needs them. Run git add --force ${way}/ware-*`] : []
}

function onDockerfile({ adoption: { root, projects }, entries }: Plan, path: string, way: string): string[] {
  const folder = dirname(join(root, path))
  if (!projects.includes(folder) && existsSync(manifestIn(folder))) return []
  const needed = [
    `${way}/`,
    ...(entries.some((entry) => entry.path === pnpmFileIn(root)) ? ['pnpm-workspace.yaml'] : []),
  ]
  return findEarlyInstalls(skimLines(join(root, path)), needed).flatMap(({ line, additions }) =>
    additions.map(
      (addition) => `${path}:${line} installs without a file that it now needs. Above that line, add: ${addition}`,
    ),
  )
}

function onDockerignore(root: string, dockerfiles: string[], way: string, tarball: string): string[] {
  return ['', ...dockerfiles].flatMap((prefix) => {
    const path = `${prefix}.dockerignore`
    const line = findIgnoringLine(skimLines(join(root, path)), tarball)
    return line
      ? `${path}:${line} keeps the tarballs out of the image. At the end of that file, add: !${way}/ware-*`
      : []
  })
}

/** Commands that install from a part of the project. */
function onCommands({ adoption }: Plan, dockerfiles: string[], way: string): string[] {
  const { root, manager } = adoption
  const needsLegacy =
    manager.id === 'pnpm' && satisfies(manager.version, '10') && !readYaml(pnpmFileIn(root)).forceLegacyDeploy
  return findScripts(adoption, dockerfiles).flatMap((path) => {
    const lines = skimLines(join(root, path))
    const copiesFolder = lines.some((line) => copies(line, way))
    return lines.flatMap((line, index) => {
      const place = `${path}:${index + 1}`
      if (/^\s*#/.test(line)) return []
      // Turborepo copies a file that the root depends on, as it does with npm, but not one that an override names.
      if (manager.id !== 'npm' && /\bturbo(@\S+)? prune\b/.test(line) && !copiesFolder) {
        const out = `${/--out-dir[= ]([^\s"]+)/.exec(line)?.[1] ?? 'out'}${line.includes('--docker') ? '/json' : ''}`
        return `${place} runs turbo prune, which leaves ${way}/ out. After that command, add: ${copyInto(out, way)}`
      }
      if (needsLegacy && /\bpnpm\b(?! run\b)[^;&|]* deploy +[^\s;&|]/.test(line) && !line.includes('--legacy')) {
        return `${place} runs pnpm deploy, which on pnpm 10 cannot find ${way}/. To that command, add: --legacy`
      }
      if (/\bpnpm fetch\b/.test(line) && !dockerfiles.includes(path)) {
        return `${place} runs pnpm fetch, which now needs ${way}/ beside the lockfile. Copy it there first.`
      }
      return []
    })
  })
}

function copyInto(out: string, way: string): string {
  return basename(way) === way ? `cp -R ${way} ${out}/` : `mkdir -p ${out}/${way} && cp ${way}/ware-* ${out}/${way}/`
}

function onPublishing({ adoption, entries }: Plan, way: string): string[] {
  return entries
    .filter(
      ({ path, keys }) => SHIPPED_FIELDS.includes(keys[0] as string) && !ownManifest(adoption, dirname(path)).private,
    )
    .map(
      ({ path, keys }) =>
        `${pathFrom(adoption.root, path)} now takes ${keys[1]} from ${way}/, so its users could not install it. Run ware remove before you publish it.`,
    )
}

/** A copy from a repository or a folder may have changes of the user's, which no drop-in has. */
function onForks({ adoption: { root, stored }, entries }: Plan): string[] {
  const names = entries.map(({ keys }) => targetOf(keys.at(-1) as string))
  return [...stored.files.values()].flatMap(({ path, own }) =>
    entriesIn(path, own, SPECIFIER_FIELDS)
      .filter(({ keys, value }) => names.includes(targetOf(keys.at(-1) as string)) && /^(?!npm:).*\//.test(value))
      .map(
        ({ keys, value }) =>
          `${pathFrom(root, path)} had ${value} as ${keys.join('.')}. If that is a fork, the drop-in lacks its changes.`,
      ),
  )
}
