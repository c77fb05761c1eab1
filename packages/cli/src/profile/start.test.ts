import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { readdirSync, rmSync } from 'node:fs'
import { join } from 'node:path'
import { Worker } from 'node:worker_threads'
import { pipeline } from '@ware/core'
import { getShared, Journal, readJournal } from '@ware/core/internal'
import { expect, onTestFinished, test, vi } from 'vitest'
import { rowsIn } from '../../../../tests/profile-table.js'
import { folderWith } from '../../../../tests/support.js'
import { startProfiling } from './start.js'

function start() {
  const folder = folderWith({})
  const journal = Journal.in(folder)
  const printed = vi.spyOn(console, 'error').mockImplementation(() => {})
  startProfiling({ began: Date.now(), cwd: process.cwd(), withTimeline: false, stall: 10_000 }, journal)
  const [exit, onWorker] = ['exit', 'worker'].map((event) => process.listeners(event).at(-1))
  onTestFinished(() => {
    process.off('exit', exit).off('worker', onWorker)
    getShared().registry.observers.clear()
    printed.mockRestore()
  })
  return { folder, journal, exit, printed }
}

test('a thread notes its own end, that of a worker that it terminates, and a child that outlives it', async () => {
  const { folder, journal, exit, printed } = start()
  const child = spawn(process.execPath, ['-e', 'process.stdin.resume()'])
  onTestFinished(() => void child.kill())
  const worker = new Worker('setInterval(() => {}, 1000)', { eval: true })
  const ofWorker = new Journal(join(folder, `${process.pid}-${worker.threadId}-a.jsonl`))
  ofWorker.write({})
  await once(worker, 'online')
  await worker.terminate()
  pipeline().use(String).runSync()
  exit()
  expect(readJournal(journal.path)).toMatchObject({ endedAt: expect.any(Number), 'row:0': { name: 'String' } })
  expect(readJournal(ofWorker.path)).toHaveProperty('seenEndedAt')
  expect(readdirSync(folder)).toContain(`${child.pid}.child`)
  expect(printed).not.toHaveBeenCalled()
})

test.each([
  [1, ['String']],
  [0, []],
])('a thread that ran %i steps, and whose launcher has gone, reports for itself', (runs, names) => {
  const { folder, exit, printed } = start()
  rmSync(folder, { recursive: true })
  if (runs) pipeline().use(String).runSync()
  exit()
  expect(rowsIn(printed.mock.calls.join()).map(({ name }) => name)).toEqual(names)
})
