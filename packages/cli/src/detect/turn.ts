// Taken now, because a program's fake timers may replace them.
const { nextTick } = process
const { queueMicrotask } = globalThis

let turn = 0
let isEnding = false

/** A number that stays the same until the stack has emptied. Two steps with one number ran with no wait between. */
export function currentTurn(): number {
  if (!isEnding) {
    isEnding = true
    // Which of the two comes first depends on where we are, and the program may wait with either.
    const end = endTurn.bind(undefined, turn)
    nextTick(end)
    queueMicrotask(end)
  }
  return turn
}

function endTurn(ended: number): void {
  if (turn !== ended) return
  turn++
  isEnding = false
}

const deferred: (() => void)[] = []

/** Calls `action` once the stack has emptied, or else as the process exits. */
export function onEmptyStack(action: () => void): void {
  if (deferred.push(action) > 1) return
  nextTick(runDeferred)
  process.on('exit', runDeferred)
}

function runDeferred(): void {
  process.off('exit', runDeferred)
  for (const action of deferred.splice(0)) action()
}
