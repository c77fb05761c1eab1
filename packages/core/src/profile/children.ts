import type { ChildProcess } from 'node:child_process'
import { subscribe, unsubscribe } from 'node:diagnostics_channel'

/**
 * Keeps track of child processes, since one may outlive this process before it has had the time to join the group.
 * The returned function stops, and gives the pids of those that still run Node.
 */
export function watchChildren(): () => number[] {
  const children = new Set<ChildProcess>()

  function onChild(message: unknown): void {
    const child = (message as { process: ChildProcess }).process
    children.add(child)
    const forget = (): boolean => children.delete(child)
    // One that could not be started only closes.
    child.once('exit', forget).once('close', forget)
  }

  subscribe('child_process', onChild)
  return () => {
    unsubscribe('child_process', onChild)
    return [...children].flatMap(({ pid, spawnargs }) => (pid && /\bnode(js)?\b/.test(spawnargs.join(' ')) ? pid : []))
  }
}
