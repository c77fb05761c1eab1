import { performance } from 'node:perf_hooks'
import { setTimeout as wait } from 'node:timers/promises'
import { isAlive } from './group.js'

/** How many milliseconds a process that outlives the command has to run its first step. It may be a daemon. */
const GRACE = 2000

/** The processes of a command, alive or not. */
interface Processes {
  pids(): number[]
  hasRun(pid: number): boolean
}

/** Waits for the processes that outlive a command, until `signal` aborts. If that takes long, it tells why. */
export async function waitForProcesses(
  { pids, hasRun }: Processes,
  signal: AbortSignal | undefined,
  tell: (line: string) => void,
): Promise<void> {
  const endOfGrace = performance.now() + GRACE
  let hasTold = false
  while (!signal?.aborted) {
    const isLate = performance.now() > endOfGrace
    const awaited = pids().filter((pid) => isAlive(pid) && (!isLate || hasRun(pid)))
    if (!awaited.length) return
    if (isLate && !hasTold) {
      hasTold = true
      tell(`ware profile: waiting for ${processes(awaited.length)} (pid ${awaited.join(', ')}). Ctrl-C reports now.`)
    }
    await wait(20)
  }
}

export function processes(count: number): string {
  return count === 1 ? '1 process' : `${count} processes`
}
