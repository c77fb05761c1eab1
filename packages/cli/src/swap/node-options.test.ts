import { expect, test } from 'vitest'
import { withOneRequire, withPreload } from './node-options.js'
import { settingsIn } from './settings.js'

const settings = { journals: '/a "folder"/é' }

test('the settings come back from NODE_OPTIONS, and the nearest launcher wins', () => {
  expect(settingsIn(withPreload(withPreload('--title=x', { journals: 'outer' }), settings))).toEqual(settings)
  expect(settingsIn('--require /ware-settings-of-mine/a.js')).toBeUndefined()
})

test("each way to write --require is folded into the preload's, and all else stays", () => {
  const others = '--title="no --require here" --import ./a.js'
  const given = `--require /p/.pnp.cjs ${withPreload(`-r b --require="c \\"d\\"" ${others}`, settings)}`
  const folded = withPreload(others, { ...settings, requires: ['/p/.pnp.cjs', 'b', 'c "d"'] })
  expect(withOneRequire(given)).toBe(folded)
  expect(withOneRequire(`--require /p/.pnp.cjs ${folded}`)).toBe(folded)
  expect(withOneRequire('-r a -r b')).toBe('-r a -r b')
})
