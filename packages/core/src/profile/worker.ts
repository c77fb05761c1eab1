import { threadId, type Worker } from 'node:worker_threads'
import { attempt } from './attempt.js'
import { Group, type GroupFields } from './group.js'
import { Journal } from './journal.js'
import { endRecord, entriesOf, writeRecord } from './record-journal.js'
import { Recorder } from './recorder.js'
import { formatReport, print } from './report.js'

/** What the main thread tells its workers. */
export interface WorkerSettings {
  group: GroupFields
  cwd: string
  withTimeline: boolean
}

/** Profiles a worker, for its process to report. The returned function stops that. */
export function profileWorker({ group: fields, cwd, withTimeline }: WorkerSettings): () => void {
  const group = new Group(fields)
  const path = group.journalOf(process.pid, threadId)
  const journal = new Journal(path)
  let state: 'unused' | 'writing' | 'denied' = 'unused'
  const recorder = new Recorder({ now: group.now, cwd, withTimeline, onEvent })
  const stopNoting = noteWorkerEndings(group)

  function onEvent(): void {
    if (state === 'denied') return
    if (state === 'unused') attempt(() => group.makeFolder())
    state = journal.write(entriesOf(recorder.takeChanges())) ? 'writing' : 'denied'
  }

  function onExit(): void {
    stop()
    if (state === 'writing') writeRecord(path, recorder.record())
    else if (state === 'denied') print((width) => formatReport([recorder.record()], width))
  }

  function stop(): void {
    process.off('exit', onExit)
    stopNoting()
    recorder.stop()
    journal.close()
  }

  process.on('exit', onExit)
  return stop
}

/** A worker that is terminated cannot say when that was, so the thread that started it does. */
export function noteWorkerEndings(group: Group): () => void {
  function onWorker(worker: Worker): void {
    const path = group.journalOf(process.pid, worker.threadId)
    worker.once('exit', () => attempt(() => endRecord(path, group.now())))
  }
  process.on('worker', onWorker)
  return () => process.off('worker', onWorker)
}
