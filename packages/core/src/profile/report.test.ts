import { expect, test } from 'vitest'
import { rowsIn } from '../../../../tests/profile-table.js'
import { fitTexts } from './columns.js'
import { formatReport } from './report.js'
import { widthOf } from './text.js'

const row = (name, figures = {}) => ({
  id: name,
  name,
  location: 'some-package/lib/index.js:12',
  ...{ calls: 1, errors: 0, running: 0.01, waiting: 0, waiters: 0, pendingSince: 0, level: 0 },
  pending: { next: 0, promise: 0 },
  ...figures,
})
const thread = (...rows) => ({ start: 0, end: 1000, idle: 0, rows })
const namesIn = (lines) => rowsIn(lines.join('\n')).map(({ name }) => name)

test('the rows of one step in several threads are added up', () => {
  const records = [
    thread(row('a', { running: 1 }), row('b', { running: 2 })),
    thread(),
    thread(row('a', { running: 3 })),
  ]
  const lines = formatReport(records, 200)
  expect(lines[0]).toBe('ware profile: 6.00 ms running in steps, of 2000.00 ms in 2 threads')
  expect(rowsIn(lines.join('\n'))).toMatchObject([
    { name: 'a', calls: 2, running: 4, share: 67 },
    { name: 'b', calls: 1, running: 2, share: 33 },
  ])
})

test('the tail is folded, but for steps that wait, fail or are pending', () => {
  const quick = Array.from({ length: 20 }, (_, index) => row(`quick ${index}`))
  const notable = [
    row('waits', { waiting: 50 }),
    row('fails', { errors: 1 }),
    row('stalls', { pending: { next: 1, promise: 0 } }),
  ]
  const lines = formatReport([thread(row('slow', { running: 100 }), ...quick, ...notable)], 200)
  expect(namesIn(lines).slice(9)).toEqual(['quick 8', 'waits', 'fails', 'stalls', '(11 more)'])
  expect(rowsIn(lines.join('\n')).at(-1)).toMatchObject({ calls: 11, running: 0.11 })
})

test.each([60, 72, 80, 100, 120])('the table fits %i columns, with wide characters too', (width) => {
  const rows = [
    row(`${'very-'.repeat(20)}long`, { running: 900 }),
    row('検査'.repeat(30), { waiting: 900 }),
    row('cafe\u0301'),
  ]
  const table = formatReport([thread(...rows)], width).slice(1)
  expect(Math.max(...table.map(widthOf))).toBe(width)
  expect(table[1]).toMatch(/^very.*….*long {2}/)
  expect(table[1].includes(':12 ')).toBe(width > 60)
  expect(new Set(table.map((line) => widthOf(line.slice(0, line.search(/(%|e) {2}(waiting| *\d+\.)/))))).size).toBe(1)
})

test('cells are kept apart up to 300 columns, and longer ones are cut only where room is short', () => {
  const cells = (length) => ['a', 'b'].map((middle) => 'x'.repeat(length / 2) + middle + 'x'.repeat(length / 2))
  const fitted = (length, room) => fitTexts([cells(length)], room)[0]
  expect(new Set(fitted(200, 40)).size).toBe(2)
  expect(fitted(8000, 40).map(widthOf)).toEqual([300, 300])
  expect(fitted(8000, Number.POSITIVE_INFINITY)).toEqual(cells(8000))
})
