import { type ChildProcess, type SpawnOptions, spawn as spawnAsIs } from 'node:child_process'
import { once } from 'node:events'
import { constants } from 'node:os'
import spawn from 'cross-spawn'
import { type Ending, Mistake } from './mistake.js'

const SIGNALS = ['SIGINT', 'SIGTERM', 'SIGHUP', 'SIGQUIT', 'SIGUSR2'] as const

/** The signal that ended a command, if it is one that this process would hold or pass on. */
export function interruptionOf(ending: Ending | undefined): NodeJS.Signals | undefined {
  return SIGNALS.find((name) => name === ending)
}

/** Until `release`, a signal does not end this process. It aborts `signal`, with its name as the reason. */
export function holdSignals(): { signal: AbortSignal; release(): void } {
  const controller = new AbortController()
  const abort = (name: NodeJS.Signals): void => controller.abort(name)
  for (const name of SIGNALS) process.on(name, abort)
  return {
    signal: controller.signal,
    release() {
      for (const name of SIGNALS) process.off(name, abort)
    },
  }
}

/** Runs a command to its end, with no shell. Meanwhile, a signal for this process is one for the command. */
export async function runCommand([command = '', ...args]: string[], options: SpawnOptions): Promise<Ending> {
  let witness = startWitness()
  let child: ChildProcess | undefined

  async function passOn(signal: NodeJS.Signals): Promise<void> {
    const asked = witness
    witness = startWitness()
    if (await asked.wasSpared()) child?.kill(signal)
  }

  for (const signal of SIGNALS) process.on(signal, passOn)
  try {
    child = spawn(command, args, { stdio: 'inherit', ...options })
    const [status, signal] = await once(child, 'exit')
    return status ?? signal
  } catch (error) {
    const { code } = error as NodeJS.ErrnoException
    const advice = 'Give a program that is on PATH, and its arguments one by one.'
    // With the exit code that a shell gives.
    throw new Mistake(`Cannot run "${command}" (${code}). ${advice}`, code === 'ENOENT' ? 127 : 126)
  } finally {
    for (const signal of SIGNALS) process.off(signal, passOn)
    await witness.wasSpared()
  }
}

/**
 * Ctrl-C goes to the whole process group, so the command has it already, and many take a second one as an order to
 * quit at once. `kill PID` goes to this process alone, and must be passed on. A signal does not say which it was, but
 * an idle `cat` in the same group does: it lives to see the end of its input only in the second case.
 */
function startWitness(): { wasSpared(): Promise<boolean> } {
  const cat = spawnAsIs('cat', { stdio: ['pipe', 'ignore', 'ignore'] })
  const ended = once(cat, 'exit').then(
    ([, signal]) => !signal,
    // Without `cat`, it is better to pass a signal on twice than never. But on Windows all of them reach the group.
    () => process.platform !== 'win32',
  )
  return {
    wasSpared() {
      cat.stdin.destroy()
      return ended
    },
  }
}

/** Ends this process in the same way. */
export function exitAs(ending: Ending, self: Pick<NodeJS.Process, 'exitCode' | 'kill' | 'pid'> = process): void {
  // The code stands if Node ignores the signal, as it does SIGPIPE.
  self.exitCode = typeof ending === 'number' ? ending : 128 + constants.signals[ending]
  if (typeof ending === 'string') self.kill(self.pid, ending)
}
