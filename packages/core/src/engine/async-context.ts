/**
 * Gives a function that can be used once, to call another in the async context of now, a microtask later. A promise's
 * reaction runs in the context in which it was added, and that needs no `node:` module.
 */
export function captureContext(): (action: () => void) => void {
  let resume!: (action: () => void) => void
  new Promise<() => void>((resolve) => {
    resume = resolve
  }).then((action) => action())
  return resume
}
