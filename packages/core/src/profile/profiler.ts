import { resolve } from 'node:path'
import { setEnvironmentData } from 'node:worker_threads'
import type { WareEvent } from '../observe/events.js'
import { watchChildren } from './children.js'
import { GROUP_VARIABLE, Group, isAlive } from './group.js'
import type { ThreadRecord } from './record.js'
import { writeRecord } from './record-journal.js'
import { Recorder } from './recorder.js'
import { formatReport, print } from './report.js'
import { type SignalWatch, watchSignals } from './signals.js'
import { writeTrace } from './trace.js'
import { noteWorkerEndings, type WorkerSettings } from './worker.js'

/** Profiles this process, and reports when it ends. The returned function stops that, with no report. */
export function profileProcess(): () => void {
  const { env, pid } = process
  const inherited = Group.inherit()
  const group = inherited ?? Group.found()
  // Both are read now, because the program may change its directory, and its children may start in another.
  const cwd = group.fields.cwd ?? process.cwd()
  const trace = env.WARE_TRACE && resolve(env.WARE_TRACE)
  if (trace) env.WARE_TRACE = trace
  env[GROUP_VARIABLE] = JSON.stringify(group.fields)
  const settings: WorkerSettings = { group: group.fields, cwd, withTimeline: !!trace }
  setEnvironmentData(GROUP_VARIABLE, settings)

  const recorder = new Recorder({ now: group.now, cwd, withTimeline: !!trace, onEvent })
  const stopNoting = noteWorkerEndings(group)
  const stopWatchingChildren = watchChildren()
  let signals: SignalWatch | undefined
  let hasRun = false

  /** A listener puts a signal off until synchronous work is done, so processes with nothing to report get none. */
  function listenForSignals(): void {
    signals ??= watchSignals(end)
  }

  function onEvent({ type }: WareEvent): void {
    if (type === 'run:end') signals?.poll()
    if (hasRun || type !== 'step:start') return
    hasRun = true
    listenForSignals()
    if (group.has('collecting')) group.mark(`${pid}-0.jsonl`)
    else tellLeader()
  }

  function tellLeader(): void {
    if (inherited && isAlive(group.fields.leader)) group.mark('ran')
  }

  function end(): void {
    const children = stopRecording()
    const record = recorder.record()
    if (!handToCollector(record, children)) report(record, children)
  }

  function handToCollector(record: ThreadRecord, children: number[]): boolean {
    if (!group.has('collecting')) return false
    for (const child of children) group.mark(`${child}.alive`)
    const isWritten = !hasRun || writeRecord(group.journalOf(pid, 0), record)
    // The collector may have given up meanwhile.
    const isHanded = isWritten && group.has('collecting')
    group.remove(new RegExp(`^${pid}\\.alive$`))
    return isHanded
  }

  function report(record: ThreadRecord, children: number[]): void {
    const ofWorkers = group.read(new RegExp(`^${pid}-[1-9]\\d*\\.jsonl$`)).filter((record) => !!record)
    const records = [record, ...ofWorkers]
    // Only the leader says that no step ran, and only if no other process has run one or may yet.
    const speaksForAll = !inherited && !group.has('ran') && !children.length
    group.remove(new RegExp(inherited ? `^${pid}-` : `^${pid}-|^ran$`))
    if (records.some(({ rows }) => rows.length)) {
      if (!hasRun) tellLeader()
    } else if (!speaksForAll) return
    const note = trace ? [writeTrace(trace, records, group.fields.began)] : []
    print((width) => [...formatReport(records, width), ...note])
  }

  function stopRecording(): number[] {
    process.off('exit', onExit).off('worker', listenForSignals)
    recorder.stop()
    stopNoting()
    return stopWatchingChildren()
  }

  function onExit(): void {
    end()
    signals?.stop()
  }

  if (!inherited) listenForSignals()
  if (group.has('collecting')) group.mark(`${pid}.alive`)
  process.on('exit', onExit).on('worker', listenForSignals)
  return () => {
    stopRecording()
    signals?.stop()
    group.remove(new RegExp(`^${pid}\\.alive$`))
  }
}
