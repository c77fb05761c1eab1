import jsonpath from 'jsonpath'
import { describe, expect, test } from 'vitest'
import { thrownBy } from '../../../conformance/support.js'
import { compilePath } from './paths.js'

const query = (path, input) => compilePath(path, 'the test')(input)

const garden = {
  name: 'north',
  beds: [
    { plant: 'leek', rows: 4, width: 1.5, tags: ['winter', 'allium'], covered: false, soil: { ph: 6.5 } },
    { plant: 'pea', rows: 2, width: 0.5, tags: [], covered: true, note: '' },
    { plant: "lamb's lettuce", rows: 0, width: 2, tags: ['winter'], note: null, soil: { ph: 7 } },
    { plant: 'kale', rows: 10, width: 1.5, tags: ['winter', 'leaf', 'tall'], note: 'a===b' },
  ],
  shed: { tools: { hoe: { count: 1 }, rake: { count: 0 } }, 'odd key': 1, 'a.b': 2, 0: 'zero', length: 3, _id: 4 },
  grid: [
    [1, 2],
    [3, 4],
  ],
}
const list = [{ t: 'x', a: { b: 1 } }, { t: 'y' }, { s: 0 }, null, 5, 'text', [6]]

const lines = (text) => text.trim().split(/\s*\n\s*/)

const gardenPaths = lines(`
  $
  $.name
  name
  shed.tools.hoe.count
  $.missing
  $.missing.deeper
  $.name.length
  $.*
  $[*]
  $.shed.*
  $.shed.0
  $.shed[0]
  $.shed._id
  $.shed.length
  $['shed']['odd key']
  $["shed"]["a.b"]
  $.shed['odd key','a.b']
  $.shed.tools.*.count
  $.beds[0]
  $.beds[9]
  $.beds.0.plant
  beds.1.plant
  $.beds['0']
  $.beds.length
  $.beds[*].tags.length
  $.beds[*].plant
  $.beds.*.tags.*
  $.beds[0,2].plant
  $.beds[2,0,2].plant
  $.beds[1:].plant
  $.beds[:2].plant
  $.beds[-1:].plant
  $.beds[:-1].plant
  $.beds[1:3].plant
  $.beds[::2].plant
  $.beds[::-1].plant
  $.beds[(@.length-1)].plant
  $.beds[(@.length - 2)].plant
  $.beds[(@.length-9)]
  $.beds[*].tags[(@.length-1)]
  $.grid[*][0]
  $.grid[1][1]
  $.grid.*.*
  $..plant
  $..count
  $..ph
  $..length
  $..tags[0]
  $..tags.*
  $..[0]
  $..*
  $.shed..*
  $..beds[1].plant
  $..[?(@.ph)]
  $.beds[?(@.covered)].plant
  $.beds[?(!@.covered)].plant
  $.beds[?(@.rows)].plant
  $.beds[?(@.note)].plant
  $.beds[?(@.soil.ph)].plant
  $.beds[?(!@.soil.ph)].plant
  $.beds[?(@.soil && @.soil.ph > 6.5)].plant
  $.beds[?(@.rows > 2)].plant
  $.beds[?(@.rows >= 2)].plant
  $.beds[?(@.rows < 2)].plant
  $.beds[?(@.rows <= 2)].plant
  $.beds[?(2 < @.rows)].plant
  $.beds[?(@.rows > -1)].plant
  $.beds[?(@.width == 1.5)].plant
  $.beds[?(@.width != 1.5)].plant
  $.beds[?(@.width>.5)].plant
  $.beds[?(@.rows == +2 || @.rows == 4.)].plant
  $.beds[?(@.width == 0.5)].plant
  $.beds[?(0.75 < @.width)].plant
  $.beds[?(@.rows === 0.0)].plant
  $.beds[?(@.rows > -0.5)].plant
  $.beds[?(@.rows < 0.3e1)].plant
  $.beds[?(@.rows > @.width)].plant
  $.beds[?(@.plant === 'pea')].rows
  $.beds[?(@.plant !== "pea")].rows
  $.beds[?(@.plant == "lamb's lettuce")].rows
  $.beds[?(@.plant < 'leek')].plant
  $.beds[?(@['plant'] == 'kale')].rows
  $.beds[?(@.note === 'a===b')].plant
  $.beds[?(@.note === null)].plant
  $.beds[?(@.covered === false)].plant
  $.beds[?(@.covered == true)].plant
  $.beds[?(@.missing > 1)].plant
  $.beds[?(@.rows > 2 && @.width < 2)].plant
  $.beds[?(@.rows > 5 || @.covered)].plant
  $.beds[?(!(@.rows > 2))].plant
  $.beds[?((@.rows < 3 || @.rows > 5) && @.note)].plant
  $.beds[?(@.tags.length)].plant
  $.beds[?(@.tags.length > 1)].plant
  $.beds[?(@.plant.length == 4)].plant
  $.beds[?(@.tags[0] == 'winter')].plant
  $.beds[?(@.tags[ -1])].plant
  $.beds[?(!@.tags[-1])].plant
  $.beds[*].tags[?(@ == 'winter')]
  $.grid[*][?(@ > 1)]
  $.shed.tools[?(@.count)]
`)

const listPaths = lines(`
  $.*.t
  $.0.t
  $.0.a.b
  0.t
  $[0].t
  $['0']
  $.length
  $.*.length
  $..t
  $[?(@.t)]
  $[?(@.s === 0)]
  $[?(@.a.b)]
  $[?(@.length)]
  $[?(@)]
  $[(@.length-1)]
`)

test.each([...gardenPaths.map((path) => [path, garden]), ...listPaths.map((path) => [path, list])])(
  '%s gives what jsonpath gives',
  (path, input) => {
    expect(query(path, input)).toEqual(jsonpath.query(input, path))
  },
)

describe('differences from jsonpath', () => {
  test.each([
    ['$[-1]', [1, 2], [2], []],
    ["$[?(@ == '1')]", [1, '1'], ['1'], [1, '1']],
    ["$[?(@ < '2')]", [1, '1'], ['1'], [1, '1']],
    ['$.toString', {}, [], [Object.prototype.toString]],
    ['$..[1,0]', { b: { b: [0] }, a: [[2]] }, [0, [2], 2], [[2], 0, 2]],
    ["$.a..['x','y']", { a: { x: 1 } }, [1], []],
    ['$[?(@.a == null)]', [{}, { a: null }], [{ a: null }], [{}, { a: null }]],
  ])('%s on %j', (path, input, ours, theirs) => {
    expect(query(path, input)).toEqual(ours)
    expect(jsonpath.query(input, path)).toEqual(theirs)
  })

  test.each([
    ['.name', ['north']],
    ['["name"]', ['north']],
    ['$.beds[?(@.plant == $.beds[1].plant)].rows', [2]],
    ['$.beds[?(@.tags.*)].rows', [4, 0, 10]],
    ["$.beds[?match(@.plant, 'p.*')].rows", [2]],
    ['$.beds[?length(@.soil) == 1].rows', [4, 0]],
    ['$.beds[::0]', []],
    ['$[?(@[?(@.covered)])][0].plant', ['leek']],
    ['$.shed[?(@.*.count)].rake', [{ count: 0 }]],
    ['$.shed[?(count(@[?(@.count)]) == 2)].hoe', [{ count: 1 }]],
  ])('the standard spelling %s works', (path, matches) => {
    expect(query(path, garden)).toEqual(matches)
  })
})

test('the last item can be written as a RegExp', () => {
  expect(query(/$[(@.length - 1)]/.source, [1, 2])).toEqual([2])
})

test("members of a value's class are found, and what their getters throw is not hidden", () => {
  const error = new Error('failed')
  class Sensor {
    get value() {
      return 1
    }
    get broken() {
      throw error
    }
  }
  expect(query('$.*.value', [new Sensor()])).toEqual([1])
  expect(thrownBy(() => query('$[?(@.broken)]', [new Sensor()]))).toBe(error)
})

test.each([
  '$.',
  '$[',
  '$.a..',
  '$[?(true)]',
  '$[?(@.a && true)]',
  '$[?(@.a + 1 > 2)]',
  '$[?(@.a-1)]',
  '$[(@.length/2)]',
  '$[?(globalThis.ran = true)]',
  "$[?(@.constructor.constructor('globalThis.ran = true')())]",
  '$[(process.exit())]',
])('%s is refused with an error that quotes it, and runs no code', (path) => {
  expect(thrownBy(() => query(path, [{ a: 1 }]))).toMatchObject({
    code: 'WARE_INVALID_PATH',
    message: expect.stringContaining(`"${path}"`),
  })
  expect(globalThis.ran).toBeUndefined()
})

test.each([undefined, null, 5, 'text'])('the input %s is refused', (input) => {
  expect(thrownBy(() => query('$.a', input))).toMatchObject({ code: 'WARE_PATH_INPUT' })
})

test('circular data ends a descent with an error', () => {
  const circular = {}
  circular.self = circular
  expect(thrownBy(() => query('$..a', circular))).toMatchObject({
    code: 'WARE_PATH_INPUT',
    message: expect.stringContaining('circular'),
  })
})

test('a long array does not overflow the stack', () => {
  expect(query('$.*.a', Array(200_000).fill({ a: 1 }))).toHaveLength(200_000)
})
