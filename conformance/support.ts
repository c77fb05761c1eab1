import { setImmediate as nextTurn } from 'node:timers/promises'

// Helpers for the tests of every package.

export { nextTurn }

/** Runs `action`, waits a little, and gives the reasons of the rejections that nothing handled. */
export async function unhandledDuring(action: () => unknown): Promise<unknown[]> {
  const reasons: unknown[] = []
  const runnerListeners = process.listeners('unhandledRejection')
  process.removeAllListeners('unhandledRejection').on('unhandledRejection', (reason) => reasons.push(reason))
  try {
    await action()
    for (let turn = 0; turn < 5; turn++) await nextTurn()
  } finally {
    process.removeAllListeners('unhandledRejection')
    for (const listener of runnerListeners) process.on('unhandledRejection', listener)
  }
  return reasons
}

/** What `action` throws. Fails if it throws nothing. */
export function thrownBy(action: () => unknown): unknown {
  try {
    action()
  } catch (error) {
    return error
  }
  throw new Error('Expected a throw')
}

/** The arguments of each call of the callback that `begin` is given, once a few turns have passed. */
export async function callsOf(begin: (callback: (...args: unknown[]) => void) => unknown): Promise<unknown[][]> {
  const calls: unknown[][] = []
  begin((...args) => void calls.push(args))
  for (let turn = 0; turn < 5; turn++) await nextTurn()
  return calls
}

export function throwing(error: unknown): () => never {
  return () => {
    throw error
  }
}

/** An object that is a thenable and nothing more. */
export function thenable(then: (resolve: (value?: unknown) => void, reject: (error: unknown) => void) => void): object {
  return { then }
}

/** Whether the target of `reference` can be collected. */
export async function isCollected(reference: WeakRef<object>): Promise<boolean> {
  await nextTurn()
  globalThis.gc?.()
  return reference.deref() === undefined
}
