import { execFile } from 'node:child_process'
import { existsSync, mkdirSync, readFileSync, utimesSync } from 'node:fs'
import { join } from 'node:path'
import { expect, test } from 'vitest'
import { folderWith } from '../../../../tests/support.js'
import { MAX_EVENTS } from './timeline.js'
import { LOCK_LIFE, writeTrace } from './trace.js'

const name = '"step"\n</script>'
const record = (fields = {}) => ({
  ...{ pid: 7, thread: 0, end: 9, truncated: false, rows: [{ name, location: 'a.js:1' }] },
  slices: [
    { flavour: 'trough', run: 1, lane: 1, start: 1 },
    { flavour: 'trough', run: 1, lane: 1, start: 1.0004, end: 2.0006, failed: false, step: { row: 0, index: 0 } },
    { flavour: 'trough', run: 1, lane: 1, start: 3, end: 4, failed: true, step: { row: 0, index: 1 } },
  ],
  ...fields,
})
const newPath = (files = {}) => join(folderWith(files), 'trace.json')
const read = (path) => JSON.parse(readFileSync(path, 'utf8'))
const lanesIn = (path) =>
  read(path).traceEvents.flatMap(({ ph, pid, tid, args }) => (ph === 'M' ? `${pid} ${tid} ${args.name}` : []))

test('the format', () => {
  const path = newPath()
  expect(writeTrace(path, [record()], 0)).toBe(`ware profile: wrote the trace to ${path}`)
  const common = { ph: 'X', cat: 'trough', pid: 7, tid: 1 }
  expect(read(path)).toEqual({
    traceEvents: [
      { ph: 'M', name: 'thread_name', pid: 7, tid: 1, args: { name: 'lane 1' } },
      { ...common, name: 'trough run', ts: 1000, dur: 8000, args: { run: 1, outcome: 'pending' } },
      { ...common, name, ts: 1000, dur: 1001, args: { run: 1, index: 0, location: 'a.js:1', outcome: 'ended' } },
      { ...common, name, ts: 3000, dur: 1000, args: { run: 1, index: 1, location: 'a.js:1', outcome: 'failed' } },
    ],
    displayTimeUnit: 'ms',
    otherData: { truncated: false },
  })
})

test('it keeps what others have written meanwhile, and replaces what is older', () => {
  const path = newPath({ 'trace.json': '{}' })
  writeTrace(path, [record({ truncated: true }), record({ thread: 3 })], 0)
  expect(writeTrace(path, [record({ pid: 8 })], 0)).toContain(`Recording stopped after the first ${MAX_EVENTS} events`)
  expect(lanesIn(path)).toEqual(['7 1 lane 1', '7 2 worker 3, lane 1', '8 1 lane 1'])

  writeTrace(path, [record({ pid: 9 })], Date.now() + 1000)
  expect([lanesIn(path), read(path).otherData]).toEqual([['9 1 lane 1'], { truncated: false }])
})

test('it waits for a process that is writing', () => {
  const path = newPath()
  mkdirSync(`${path}.lock`)
  const other = `
    fs.writeFileSync(process.argv[1], '{ "traceEvents": [{ "name": "theirs" }], "otherData": {} }')
    fs.rmdirSync(process.argv[1] + '.lock')`
  execFile(process.execPath, ['-e', other, path])
  writeTrace(path, [record()], 0)
  expect(read(path).traceEvents.map((event) => event.name)).toEqual(['theirs', 'thread_name', 'trough run', name, name])
})

test('it does not wait for one that was killed long ago', () => {
  const path = newPath()
  const then = new Date(Date.now() - 2 * LOCK_LIFE)
  mkdirSync(`${path}.lock`)
  utimesSync(`${path}.lock`, then, then)
  writeTrace(path, [record()], 0)
  expect([lanesIn(path), existsSync(`${path}.lock`)]).toEqual([['7 1 lane 1'], false])
})

test('a trace that cannot be written gets a message', () => {
  const path = join(newPath(), 'missing.json')
  expect(writeTrace(path, [], 0)).toBe(
    `ware profile: cannot write the trace to ${path} (ENOENT). Check WARE_TRACE or --trace.`,
  )
})
