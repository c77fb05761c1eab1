import { Journal, readJournals } from '@ware/core/internal'
import { expect, test } from 'vitest'
import { folderWith } from '../../../../tests/support.js'
import { AccountWriter, accountOf } from './account.js'
import { whyNothingSwapped } from './unseen.js'

/** The result of a command that passed, with a thread for each of `writes`. */
function launched(...writes) {
  const folder = folderWith({})
  for (const write of writes) {
    const journal = Journal.in(folder)
    const writer = new AccountWriter(journal)
    writer.begin()
    write(writer)
    journal.close()
  }
  return { ending: 0, journals: readJournals(folder), clues: [] }
}

test('the runs of all threads are added up, and what they repeat is told once', () => {
  const copy = { library: 'trough', kind: 'original', label: 'trough 2.2.0', folder: '/trough' }
  const stop = { name: 'forgets', count: 1 }
  function write(writer) {
    for (const begun of [1, 2]) {
      writer.add('copy', copy)
      writer.setRuns(copy.folder, { begun, unfinished: [stop] })
    }
  }
  const account = accountOf(launched(write, write, () => {}))
  expect(account).toEqual({
    threads: 3,
    copies: [{ ...copy, runs: 4 }],
    unfinished: [stop, stop],
    findings: [],
    clues: [],
  })
})

test('a required ES module is given as a guess, and Jest as a cause', () => {
  const why = (clue) =>
    whyNothingSwapped(
      launched((writer) => writer.add('clue', clue)),
      '/',
      [{ kind: 'original' }],
    )
  expect(why({ kind: 'required', file: '/a.js' })).toEqual([
    expect.stringMatching(/^a.js is an ES module/),
    'ware does not know whether that is the cause.',
  ])
  expect(why({ kind: 'jest' })).toEqual([expect.stringMatching(/^The command ran Jest/)])
})
