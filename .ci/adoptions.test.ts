import { describe, expect, test } from 'vitest'
import { testAdoptions } from '../tests/cli/adoptions.js'
import { berry, INSTALLED, install, MANAGER_PACKAGES, managersIn, npm } from '../tests/cli/managers.js'
import { json, snapshotOf, ware } from '../tests/cli/support.js'
import { outputOf, run } from '../tests/support.js'
import { toolsFolder } from './tools.js'

const registry = (await outputOf(run('npm', ['config', 'get', 'registry']))).trim()
const others = managersIn(toolsFolder(MANAGER_PACKAGES))

// `npm test` has these for npm.
describe.each([berry, ...others])('$name', (manager) => testAdoptions(manager, ware))

const site = {
  'package.json': json({ private: true, dependencies: { awoo: '4', unified: '11', 'unified-9': 'npm:unified@9' } }),
  'main.mjs': `
    import awoo from 'awoo'
    import { unified } from 'unified'
    import unified9 from 'unified-9'
    const add = (word) => () => (tree) => void tree.words.push(word)
    const tree = unified9().use(add('nine')).runSync({ type: 'root', words: [] })
    await unified().use(add('eleven')).run(tree)
    const { files } = await awoo.integration(async (site) => void (await site.use(() => (files) => [...files, 'awoo'])), [])
    console.log(...tree.words, ...files)`,
}

test.each([npm, berry, ...others])(
  'with $name, a project on awoo 4, unified 9 and unified 11 is tried, adopted, reinstalled and checked',
  async (manager) => {
    const printed = 'nine eleven awoo\n'
    const project = await install(manager, registry, site)
    const wareIn = ({ folder, env }, ...args) => ware(args, folder, env)
    const tryIn = (where) => wareIn(where, 'try', '--', ...manager.node, 'main.mjs')
    expect(await project.print('main.mjs')).toBe(printed)

    const before = snapshotOf(project.folder, INSTALLED)
    const tried = await tryIn(project)
    expect(tried).toMatchObject({ status: 0, stdout: printed, stderr: expect.stringContaining('met none') })
    expect(tried.stderr).toMatch(/trough 1\.\S+ .* [12] runs?\n/)
    expect(tried.stderr).toMatch(/trough 2\.\S+ .* 1 run\n/)
    expect(tried.stderr).toContain('which made 3 runs')
    expect(snapshotOf(project.folder, INSTALLED)).toEqual(before)
    expect(await wareIn(project, 'check')).toMatchObject({ status: 1 })

    await outputOf(wareIn(project, 'adopt'))
    const clone = await project.clone()
    expect(await clone.print('main.mjs')).toBe(printed)
    const checked = await outputOf(wareIn(clone, 'check'))
    expect(checked).toContain('no original that ware matches is left')
    for (const dependent of ['awoo 4', 'unified 9', 'unified 11']) expect(checked).toContain(dependent)
    expect((await tryIn(clone)).stderr).toMatch(/\(ware's\) .* 3 runs\n/)
  },
)
