import { AsyncLocalStorage } from 'node:async_hooks'
import type { StepStart } from '../observe/events.js'
import type { Observer } from '../observe/registry.js'
import { StackClock, WaitClock } from './clock.js'
import type { Row, Rows } from './rows.js'
import type { Slice, Timeline } from './timeline.js'

/** One call of a step. It holds none of the user's values, because async context may keep it for long. */
interface Call {
  row: Row
  level: number
  waits: WaitClock
  waitsFor: keyof Row['pending']
  slice: Slice | undefined
  /** Set while it is pending. */
  stopWaiting: (() => number) | undefined
}

/** An observer that adds each call of a step to `rows`, and to `timeline` if there is one. */
export function createRecorder(rows: Rows, timeline: Timeline | undefined, now: () => number): Observer {
  const stack = new StackClock(now)
  // Unlike an event's `parent`, this also finds the step that started a run after it had waited.
  const callers = new AsyncLocalStorage<Call | undefined>()

  return ({ flavour, run }) => {
    const stored = callers.getStore()
    const caller = stored?.stopWaiting ? stored : undefined
    const level = caller ? caller.level + 1 : 0
    const waits = caller?.waits ?? new WaitClock(stack)
    const runSlice = timeline?.openRun(flavour, run)
    let call: Call

    function begin(event: StepStart): void {
      stack.tick()
      const row = rows.rowOf(event)
      const waitsFor = event.takesNext ? 'next' : 'promise'
      row.calls++
      row.pending[waitsFor]++
      row.level = level
      const slice = runSlice && timeline?.openStep(runSlice, row, event.index)
      call = { row, level, waits, waitsFor, slice, stopWaiting: waits.wait(level) }
      stack.skip()
    }

    function end(failed: boolean): void {
      stack.tick()
      const { row, waitsFor, slice } = call
      row.ownTime += (call.stopWaiting as () => number)()
      call.stopWaiting = undefined
      row.pending[waitsFor]--
      if (failed) row.errors++
      if (slice) timeline?.close(slice, failed)
    }

    return {
      notify(event) {
        if (event.type === 'step:start') begin(event)
        else if (event.type === 'step:end' || event.type === 'step:fail') end(event.type === 'step:fail')
        else if (event.type === 'run:end' && runSlice) timeline?.close(runSlice, !!event.error)
      },
      surround(event, proceed) {
        // The final callback is the code of whoever started the run.
        const owner = event.type === 'run:end' ? caller : call
        stack.enter(owner?.row)
        try {
          return callers.run(owner, proceed)
        } finally {
          stack.leave()
        }
      },
    }
  }
}
