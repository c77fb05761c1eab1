import { type Dialect, describeStep, finish, recordingNext, wareError } from '@ware/core/engine'

export type Done = (error: unknown, ...outputs: unknown[]) => void

/** Every step gets the same arguments. The callback gets what the last step that ran gave. */
export const dialect: Dialect<Done> = {
  flavour: 'warewolf',
  next: recordingNext,
  stepAt: undefined,
  onReturn: undefined,
  onValue(run, value, awaited) {
    // A handler that returns a plain value has only looked at the error.
    run.error = (!awaited && run.error) || null
    run.outputs = [value]
  },
  onThrow(run, awaited) {
    run.outputs = []
    if (awaited || (run.error as Error).name !== 'AssertionError') return
    // A failed assertion is no business of the handlers. It goes to the caller, if there still is one.
    run.steps = []
    if (run.awaited) return
    run.state = (error) => {
      throw error
    }
  },
  onSkip: undefined,
  onLate(run, step, index) {
    if (!run.state) return
    run.error = wareError('WARE_NEXT_TWICE', `next() has been called multiple times by ${describeStep(step, index)}`)
    run.outputs = []
    finish(run)
  },
  finish: ({ state: done, error, outputs }) => done(error, ...outputs),
}
