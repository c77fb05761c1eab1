// The projects that are adopted with real package managers, and the packages that they install.
import { readdirSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { here } from '../support.js'
import { INSTALLED, install } from './managers.js'
import { startRegistry } from './registry.js'
import { at, json, packageOf, read, real, snapshotOf, standIn } from './support.js'

/** The source of an expression for whose code a loaded trough is. Only ours has itself as `default`. */
export const whose = (name) =>
  `import('${name}').then(({ default: it }) => (typeof it === 'string' ? it : it?.default === it && it ? 'ware' : 'original'))`

/** The source of a program that prints what each expression resolves to. */
export const printing = (...expressions) => `Promise.all([${expressions}]).then((all) => console.log(...all))`

const user = (name, range) => packageOf(name, '1.0.0', { trough: range }, `module.exports = ${whose('trough')}`)

const peer = (major) => ({
  'package.json': json({ name: `peer-${major}`, version: '1.0.0', peerDependencies: { trough: `^${major}.0.0` } }),
})

// As the real one does, it gives its callback the context before the data.
const processingPipe = `
  module.exports = function Pipe() {
    const pieces = []
    this.place = (piece) => pieces.push(piece)
    this.flood = (data, done) => {
      const context = { piecesPassed: 0 }
      const next = (value) => (context.piecesPassed < pieces.length ? pieces[context.piecesPassed++].call(context, next, value) : done(null, context, value))
      next(data)
    }
  }`

const doubler = `
  const pipe = new (require('processing-pipe'))()
  pipe.place(function double(next, count) { next(count * 2) })
  module.exports = (count, done) => pipe.flood(count, (error, context, doubled) => done(error, context.piecesPassed + ' piece gave ' + doubled))`

// The lockfiles in format-1/ have the hashes of `uses-1`, `uses-2` and `bystander`, so those must not change.
const published = [
  real.trough1,
  real.trough2,
  real.warewolf,
  standIn('trough', '9.0.0'),
  packageOf('processing-pipe', '0.1.2', {}, processingPipe),
  packageOf('doubler', '1.0.0', { 'processing-pipe': '^0.1.0' }, doubler),
  user('uses-1', '^1.0.0'),
  packageOf('uses-2', '1.0.0', { trough: '^2.0.0', bystander: '^1.0.0' }, `module.exports = ${whose('trough')}`),
  user('uses-9', '^9.0.0'),
  packageOf('uses-alias', '1.0.0', { old: 'npm:trough@^1.0.0' }, `module.exports = ${whose('old')}`),
  // As unified does, it moves to the next trough with its own next version.
  packageOf('both', '1.0.0', { trough: '^1.0.0' }, `module.exports = ${whose('trough')}`),
  packageOf('both', '2.0.0', { trough: '^2.0.0' }, `module.exports = ${whose('trough')}`),
  peer(1),
  peer(2),
  standIn('bystander', '1.0.0'),
]

/** A new registry with those packages. */
export const openRegistry = () => startRegistry(published)

/** The files of a workspace with these members, each given as its manifest. Its `index.js` prints whose trough it has. */
export function workspaceOf(manager, members) {
  const program = ({ dependencies = {} }) =>
    printing(
      ...Object.keys(dependencies).map((name) => (/^(trough|old)$/.test(name) ? whose(name) : `require('${name}')`)),
    )
  return Object.assign(
    { 'package.json': json({ name: 'root', private: true, workspaces: ['packages/*'] }) },
    manager.command === 'pnpm' && { 'pnpm-workspace.yaml': '# Ours\npackages:\n  - packages/*\n' },
    ...Object.entries(members).map(([name, manifest]) =>
      at(`packages/${name}`, {
        'package.json': json({ name: name.replace(' ', '-'), version: '1.0.0', ...manifest }),
        'index.js': program(manifest),
      }),
    ),
  )
}

/** The two projects that every manager adopts. `programs` print two words each, one for each trough. */
export const SHAPES = {
  plain: {
    programs: ['main.js'],
    filesFor: () => ({
      'package.json': json({ name: 'plain', private: true, dependencies: { 'uses-1': '1', 'uses-2': '1' } }),
      'main.js': printing("require('uses-1')", "require('uses-2')"),
    }),
  },
  workspace: {
    programs: ['packages/one/index.js', 'packages/two/index.js'],
    filesFor: (manager) =>
      workspaceOf(manager, {
        one: { files: ['index.js'], dependencies: { trough: '^1.0.0', 'uses-1': '1' } },
        two: { files: ['index.js'], dependencies: { trough: '^2.0.0', 'uses-2': '1' } },
      }),
  },
}

/** A workspace in which no package of the user's own asks for trough. */
export const BEHIND_MEMBERS = {
  programs: ['packages/site/index.js'],
  // npm takes them by name, so it meets the one that fits the drop-in's version first.
  filesFor: (manager) => workspaceOf(manager, { site: { dependencies: { both: '2', 'uses-1': '1' } } }),
}

/** A project with these files, installed from a registry of its own. */
export async function projectOf(manager, files) {
  const registry = await openRegistry()
  return { ...(await install(manager, registry.url, files)), registry }
}

/** What a project would commit. */
export const committed = ({ folder }) => snapshotOf(folder, INSTALLED)

/** The same, without the lockfile. */
export function withoutLockfile(files) {
  return Object.fromEntries(Object.entries(files).filter(([path]) => !/lock/.test(path)))
}

/**
 * A project as the release that wrote format 1 left it. That release could not adopt the workspace with npm 10, so
 * there it is the one from npm 12. Projects have committed such files, so never change them.
 */
export function storedInFormat1(id, shape, registry = 'http://127.0.0.1') {
  const folder = join(here, 'cli/format-1')
  const tarball = readdirSync(folder).find((name) => name.endsWith('.tgz'))
  const stored = (name) => JSON.parse(read(folder, `${name}.json`).replaceAll('REGISTRY', registry))[shape]
  return { ...(stored(id) ?? stored('npm12')), [`vendor/${tarball}`]: readFileSync(join(folder, tarball)) }
}
