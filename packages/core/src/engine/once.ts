/** Returns a function that calls `fn` the first time, and does nothing after that. */
export function once<Args extends unknown[]>(fn: (...args: Args) => void): (...args: Args) => void {
  let called = false
  return (...args) => {
    if (called) return
    called = true
    fn(...args)
  }
}
