/** Returns a function that calls `fn` the first time, and does nothing after that. Its `called` says which it is. */
export function once<Args extends unknown[]>(fn: (...args: Args) => void): { (...args: Args): void; called: boolean } {
  function guarded(...args: Args): void {
    if (guarded.called) return
    guarded.called = true
    fn(...args)
  }
  guarded.called = false
  return guarded
}
