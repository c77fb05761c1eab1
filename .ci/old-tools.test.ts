import { join } from 'node:path'
import { expect, test } from 'vitest'
import { at, dropInFiles, filesIn, read } from '../tests/cli/support.js'
import { entries, folderWith, here, manifests, node, outputOf } from '../tests/support.js'
import { toolsFolder } from './tools.js'

// These three ignore `exports`, and the two bundlers parse no syntax newer than their own day.
const tools = toolsFolder({ browserify: '17', jest: '27', webpack: '4' })
const tool = (path) => join(tools, 'node_modules', path)

const fiveOriginals = read(here, 'programs/five-originals.cjs')
const fourOriginals = fiveOriginals.replace(/^.*\bcompose\b.*\n/gm, '')

async function passedInJest(files) {
  const folder = folderWith({ 'package.json': '{}', ...files })
  const output = await outputOf(node([tool('jest/bin/jest.js'), '--json', '--cacheDirectory=cache'], folder))
  return JSON.parse(output).numPassedTests
}

test('the five drop-ins run under Jest 27', async () => {
  const passed = await passedInJest({
    ...dropInFiles(),
    'main.js': fiveOriginals,
    'main.test.js': `
      test('five', async () => {
        const logged = new Promise((resolve) => jest.spyOn(console, 'log').mockImplementation(resolve))
        require('./main.js')
        expect(await logged).toBe('1 2 3 4 5')
      })`,
  })
  expect(passed).toBe(1)
})

test.each([
  ['browserify 17', [tool('browserify/bin/cmd.js'), 'main.js', '--outfile', 'bundle.js']],
  [
    'webpack 4',
    [
      // It hashes with MD4.
      '--openssl-legacy-provider',
      '--eval',
      `require(${JSON.stringify(tool('webpack'))})(
        { mode: 'production', entry: './main.js', output: { path: process.cwd(), filename: 'bundle.js' } },
        (error, stats) => { if (error || stats.hasErrors()) throw error || stats.toString() },
      )`,
    ],
  ],
])('the four callback drop-ins are bundled by %s, and run with nothing installed', async (_name, args) => {
  const folder = folderWith({ 'package.json': '{}', ...dropInFiles(), 'main.js': fourOriginals })
  await outputOf(node(args, folder))
  expect(await outputOf(node(['bundle.js'], folderWith({ 'bundle.js': read(folder, 'bundle.js') })))).toBe('1 2 3 4\n')
})

test('every entry of the packages loads under Jest 27', async () => {
  const installed = manifests.map(({ name, folder }) =>
    at(`node_modules/${name}`, filesIn(folder, /^(src|node_modules|\.turbo)\//)),
  )
  const libraries = entries.filter((entry) => entry !== '@ware/core/profile')
  const passed = await passedInJest({
    ...Object.assign({}, ...installed),
    'jest.config.js': `module.exports = { modulePaths: [${JSON.stringify(join(here, '../node_modules'))}] }`,
    'every-package.js': read(here, 'programs/every-package.cjs'),
    'main.test.js': `
      test('entries', () => ${JSON.stringify(libraries)}.forEach((entry) => expect(require(entry)).toBeDefined()))
      test('packages', async () => expect(await require('./every-package.js')(require)).toBe('1 2 3 4 5 6'))`,
  })
  expect(passed).toBe(2)
})
