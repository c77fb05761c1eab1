import { createRequire } from 'node:module'
import { pathToFileURL } from 'node:url'
import { entriesUnder, Journal, readJournals } from '@ware/core/internal'
import { onTestFinished } from 'vitest'
import { formatProfile } from '../../packages/cli/src/profile/launcher/report.js'
import { summarise } from '../../packages/cli/src/profile/launcher/summary.js'
import { threadOf } from '../../packages/cli/src/profile/launcher/threads.js'
import { Watcher } from '../../packages/cli/src/profile/launcher/watcher.js'
import { Tracker } from '../../packages/cli/src/profile/thread/tracker.js'
import { profileUnified } from '../../packages/cli/src/unified/index.js'
import { folderWith } from '../support.js'

// Both ends of `ware profile` in this thread, on a clock that moves only when a step says so.

const require = createRequire(import.meta.url)
const unifiedOf = (dependent) => createRequire(require.resolve(dependent)).resolve('unified')

/** What each major of unified exports. */
export const UNIFIED = {
  8: require('unified-8'),
  9: require(unifiedOf('remark-13')),
  10: await import(pathToFileURL(unifiedOf('remark-14')).href),
  11: await import(pathToFileURL(unifiedOf('remark')).href),
}

let time = 0
export const spend = (milliseconds) => {
  time += milliseconds
}

export function startProfile(major = 11, { stall = 10_000, withTimeline = false } = {}) {
  time = 0
  const now = () => time
  const folder = folderWith({})
  const journal = Journal.in(folder)
  const tracker = new Tracker({ now, cwd: process.cwd(), withTimeline, stall }, journal)
  const stalls = []
  const watcher = new Watcher({ now, stall, onStall: (found) => stalls.push(found) })
  const look = () => watcher.look(folder)

  const exports = UNIFIED[major]
  const prototype = Object.getPrototypeOf(UNIFIED[11].unified)
  const patched = [prototype, exports.unified ?? exports].map((each) => [each, Object.getOwnPropertyDescriptors(each)])
  const format = major < 10 ? 'commonjs' : 'module'
  const wrapped = profileUnified(tracker, process.cwd()).wrap(exports, { version: `${major}.0.0`, format }) ?? exports

  function stop() {
    for (const [target, descriptors] of patched) Object.defineProperties(target, descriptors)
    tracker.recorder.stop()
    tracker.scribe.end()
    journal.close()
  }
  onTestFinished(stop)

  /** What the launcher would make of the thread if it were killed now. */
  function read(width = Number.POSITIVE_INFINITY) {
    look()
    const journals = readJournals(folder)
    const threads = journals.flatMap((each) => threadOf(each, watcher.lastSeen(each.path)) ?? [])
    const notes = journals.flatMap(({ entries }) => entriesUnder(entries, 'note:'))
    const { profile, levels } = summarise(threads, stalls, notes)
    const lines = formatProfile(profile, levels, width).map((line) => line.replace(/ \(tests\S+:\d+\)/, ''))
    return { ...profile, lines, records: threads.map(({ record }) => record) }
  }

  function finish(width?) {
    stop()
    return read(width)
  }

  return { unified: wrapped.unified ?? wrapped, read, finish, stop, look, stalls, journal }
}

/** A parser and a compiler, which take a millisecond for each character, and 2. */
export function syntax() {
  spend(1)
  this.Parser = (text) => {
    spend(text.length)
    if (text.includes('<')) throw new Error('Bad syntax')
    return { type: 'root', text }
  }
  this.Compiler = (tree) => {
    spend(2)
    return tree.text
  }
}
