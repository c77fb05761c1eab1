/**
 * What `action` gives, or `undefined` if it throws. The profiler must not break the program: a file may be gone or
 * malformed, and Node's permission model may deny nearly anything.
 */
export function attempt<Result>(action: () => Result): Result | undefined {
  try {
    return action()
  } catch {
    return undefined
  }
}
