import { appendFileSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { threadId } from 'node:worker_threads'
import { expect, onTestFinished, test } from 'vitest'
import { folderWith } from '../../../../tests/support.js'
import { amendJournal, entriesUnder, Journal, readJournal, readJournals, SPARE_LINES } from './journal.js'

function journalIn(folder = folderWith({})) {
  const journal = Journal.in(folder)
  onTestFinished(() => journal.close())
  return journal
}

test('a reader gets the latest value of each key, without those that were removed', () => {
  const journal = journalIn()
  journal.write({ 'row:b': 1, 'row:a': 2, gone: 3 })
  journal.write({ 'row:b': 4, gone: null, other: 5 })
  const entries = readJournal(journal.path)
  expect([entries, entriesUnder(entries, 'row:')]).toEqual([{ 'row:b': 4, 'row:a': 2, other: 5 }, [4, 2]])
})

test('the file stays short, and loses no key', () => {
  const journal = journalIn()
  journal.write({ early: true })
  for (let count = 1; count <= SPARE_LINES + 10; count++) journal.write({ count })
  expect(readJournal(journal.path)).toEqual({ early: true, count: SPARE_LINES + 10 })
  expect(readFileSync(journal.path, 'utf8').split('\n').length).toBeLessThan(20)
})

test('a line that was cut off does no harm, to a reader or to an amendment', () => {
  const journal = journalIn()
  journal.write({ whole: 1 })
  appendFileSync(journal.path, '{"whole":2,"cut')
  amendJournal(journal.path, { added: 3 })
  expect(readJournal(journal.path)).toEqual({ whole: 1, added: 3 })
})

test('a write that fails says so, and the next catches up', () => {
  const folder = join(folderWith({}), 'later')
  const journal = journalIn(folder)
  expect([journal.write({ first: 1 }), readJournals(folder)]).toEqual([false, []])
  mkdirSync(folder)
  expect([journal.write({ second: 2 }), readJournal(journal.path)]).toEqual([true, { first: 1, second: 2 }])
})

test('each journal in a folder is read with its thread, and no other file is', () => {
  const folder = folderWith({})
  for (const journal of [journalIn(folder), journalIn(folder)]) journal.write({ key: 1 })
  writeFileSync(join(folder, 'other.mjs'), '{"key":2}')
  const expected = { path: expect.stringContaining(folder), pid: process.pid, thread: threadId, entries: { key: 1 } }
  expect(readJournals(folder)).toEqual([expected, expected])
})
