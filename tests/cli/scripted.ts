// Projects whose package manager is a shell script, so that a test of what ware writes and says takes no install.
import { join } from 'node:path'
import { folderWith } from '../support.js'
import { pathWith } from './managers.js'
import { at, dropInFiles, json, packageOf, read, standIn, tarballOf, wareInProcess } from './support.js'

/** The specifier of this build's drop-in for trough 2.2.0. */
export const FILE = `file:./vendor/${tarballOf('trough')}`

const original = at('node_modules/trough', standIn('trough', '2.2.0'))
const installing = (files) =>
  `mkdir -p node_modules/trough; cp '${join(folderWith(files), 'node_modules/trough/package.json')}' node_modules/trough/`

/** Commands that do a part of an install. */
export const swap = installing(dropInFiles())
export const unswap = installing(original)
export const lock = `echo "{ \\"has\\": \\"$(ls vendor 2>&1 | grep tgz)\\" }" > package-lock.json`

/** The variables that put a script in a package manager's place. */
export const managerThat = (command, version, script) => ({
  PATH: pathWith(command, `if [ "$1" = --version ]; then echo ${version}; else ${script}; fi`),
})

/** A project whose dependency `user` has trough installed. */
export const projectWith = (files, fields = {}) =>
  folderWith({
    ...at('node_modules/user', packageOf('user', '1.0.0', { trough: '2' })),
    ...original,
    'package.json': json({ dependencies: { user: '1' }, ...fields }),
    ...files,
  })

/** The same as a workspace, with each member given as its manifest. */
export const workspaceWith = (members, files = {}, fields = {}) =>
  projectWith(
    {
      ...Object.fromEntries(
        Object.entries(members).map(([name, more]) => [`${name}/package.json`, json({ name, ...more })]),
      ),
      ...files,
    },
    { workspaces: Object.keys(members), ...fields },
  )

export const manifestIn = (...folder) => JSON.parse(read(...folder, 'package.json'))

/** Runs a command with the manager that the project names, or else npm, whose install is `script`. */
function runIn(folder, args, script) {
  const [, command = 'npm', version = '11.0.0'] =
    /"packageManager": ?"(\w+)@(.*?)"/.exec(read(folder, 'package.json')) ?? []
  return wareInProcess(args, folder, managerThat(command, version, script))
}

export const adoptIn = (folder, ...args) => runIn(folder, ['adopt', ...args], swap)
export const removeIn = (folder, ...args) => runIn(folder, ['remove', ...args], unswap)
