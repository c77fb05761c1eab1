import { constants } from 'node:os'
import { clearImmediate, setImmediate } from 'node:timers'

const SIGNALS = ['SIGINT', 'SIGTERM'] as const

type Signal = (typeof SIGNALS)[number]

export interface SignalWatch {
  /** Node drops a signal that came during synchronous work, if the event loop then ends. This gives it one more turn. */
  poll(): void
  stop(): void
}

/**
 * Calls `onFatal` when SIGINT or SIGTERM is about to end the process, and then lets it.
 *
 * It listens only while the program does not. Libraries such as signal-exit end the process only if theirs is the one
 * listener, so two polite listeners would each leave that to the other.
 */
export function watchSignals(onFatal: () => void): SignalWatch {
  const events: NodeJS.EventEmitter = process
  const { kill } = process
  let isWatching = true
  let isSteppingAside = false
  let turnsLeft = 0
  let nextTurn: NodeJS.Immediate | undefined
  let isLoopOver = false

  /** Node gives the signal's number too. A program's own `process.emit('SIGINT')` ends nothing. */
  function onSignal(signal: Signal, number?: unknown): void {
    if (typeof number === 'number') reportAndEnd(signal)
  }

  function reportAndEnd(signal: Signal): void {
    // Still listening, so that a second signal cannot cut the report short.
    try {
      onFatal()
    } finally {
      stop()
      kill.call(process, process.pid, signal)
    }
  }

  function listenIfNobodyDoes(): void {
    if (isSteppingAside) return
    // Not `listenerCount`, from which tsx hides its own listeners.
    for (const signal of SIGNALS) if (!events.rawListeners(signal).length) events.on(signal, onSignal)
  }

  function stepAside(event: string, listener: unknown): void {
    if (listener === onSignal) return
    isSteppingAside = true
    events.off(event, onSignal)
    isSteppingAside = false
  }

  /** A process that signals itself ends within that call. A listener would let it run on. */
  function killAfterReport(pid: number, given: string | number = 'SIGTERM'): true {
    const signal = SIGNALS.find((name) => name === given || constants.signals[name] === given)
    if (!isWatching || pid !== process.pid || !signal || !events.rawListeners(signal).includes(onSignal))
      return kill.call(process, pid, given)
    reportAndEnd(signal)
    return true
  }

  function turn(): void {
    if (--turnsLeft) nextTurn = setImmediate(turn)
  }

  function poll(): void {
    if (isLoopOver) return
    if (!turnsLeft) nextTurn = setImmediate(turn)
    // The first may be the rest of this turn, which has already looked for signals.
    turnsLeft = 2
  }

  /** One more turn would bring another `beforeExit`, so a program that runs steps there would never end. */
  function onBeforeExit(): void {
    clearImmediate(nextTurn)
    turnsLeft = 0
    isLoopOver = true
    // This runs only if the program itself goes on.
    setImmediate(() => {
      isLoopOver = false
    }).unref()
  }

  function stop(): void {
    isWatching = false
    events.off('newListener', stepAside).off('removeListener', listenIfNobodyDoes).off('beforeExit', onBeforeExit)
    for (const signal of SIGNALS) events.off(signal, onSignal)
    if (process.kill === killAfterReport) process.kill = kill
  }

  // Ahead of Node's own listener, which must see that ours has gone to start listening for the program's.
  events
    .prependListener('newListener', stepAside)
    .on('removeListener', listenIfNobodyDoes)
    .on('beforeExit', onBeforeExit)
  process.kill = killAfterReport
  listenIfNobodyDoes()
  return { poll, stop }
}
