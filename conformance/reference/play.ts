import type { Api, Context, Fn, Next, Steps, Wrapper } from './api.js'
import type { Act, Part, Program, Step, Wrapping } from './programs.js'

/** What must make no difference to a program, unless it has a race. */
export interface Mode {
  idleSignal?: boolean
  rethrowingCatch?: boolean
  /** How many more microtasks the promise of a step, or of the run, takes. */
  lag?: () => number
}

export type Log = (event: string) => void

export function show(value: unknown): string {
  if (value instanceof Error && 'status' in value) return `refusal ${value.status} for ${show(value.cause)}`
  if (value instanceof Error) return 'code' in value ? String(value.code) : value.message
  return JSON.stringify(value) ?? 'undefined'
}

/** Each timer of a program has a length of its own, so that two seldom fire at the same time. */
const lengthOf = (ticks: number, id: number): number => ticks * 100_000 + (((id + 2) ** 3 * 7919) % 49_999)

const sleep = (length: number): Promise<void> => new Promise((resolve) => setTimeout(resolve, length))

async function microtasks(count: number): Promise<void> {
  for (let left = count; left > 0; left--) await undefined
}

/** Builds the program with this API and starts it. All that its functions see and do goes to `log`. */
export function play(program: Program, { pipeline, stop, refuse, failedStep }: Api, mode: Mode, log: Log): void {
  const controller = new AbortController()
  let canAbort = program.abortAt !== undefined
  let ids = 0
  /** Those of the functions that are in a run of their own, which may be over before the program is. */
  const inInnerRun = new Set<number>()
  // What a signal does once the run is over is left open.
  let over = false
  const abort = () => over || controller.abort(new Error('aborted'))

  function showFailure(error: unknown): string {
    const step = failedStep(error)
    const places = step ? [...step.path, step].map(({ flavour, index, name }) => `${flavour} ${index} ${name}`) : []
    return `${show(error)} from [${places.join(' > ')}]`
  }

  function logCall(id: number, value: string, { input, env }: Context): void {
    log(`#${id} gets ${value}, input ${show(input)}, env ${show(env)}`)
  }

  function perform({ ends, how, ticks, also }: Act, id: number, same: () => unknown, context: Context): unknown {
    if (also === 'aborts') abort()
    let hasEnded = false
    if (also === 'listens') {
      const { signal } = context
      if (signal.aborted) log(`#${id} finds its signal aborted`)
      signal.addEventListener('abort', () => {
        if (!over && !(hasEnded && inInnerRun.has(id))) log(`#${id} hears ${show(signal.reason)}`)
      })
    }
    function end(): unknown {
      hasEnded = true
      log(`#${id} ends`)
      if (ends === 'throw') throw new Error(`error of #${id}`)
      if (ends === 'refuse') refuse(`refusal of #${id}`)
      if (ends === 'falsy') throw [undefined, null, 0, '', false][id % 5]
      if (ends === 'same') return same()
      if (ends === 'stop' && how !== 'inStop') return stop({ stoppedBy: id })
      return ends === 'text' ? `text of #${id}` : { by: id }
    }
    if (how === 'sync') return end()
    if (how === 'promise') return microtasks(mode.lag?.() ?? 0).then(end)
    const slept = sleep(lengthOf(ticks, id))
    if (how === 'heeding') {
      const { signal } = context
      return new Promise((resolve, reject) => {
        signal.addEventListener('abort', () => reject(signal.reason))
        slept.then(resolve)
      }).then(end)
    }
    const ended = slept.then(end)
    if (how === 'timer') return ended
    // biome-ignore lint/suspicious/noThenProperty: a thenable that is no promise
    return how === 'inStop' ? stop(ended) : { then: (...both: []) => void ended.then(...both) }
  }

  function functionOf(acts: Act[], isHandler = false, answer?: boolean): Fn {
    const id = ++ids
    let calls = 0
    canAbort ||= acts.some(({ also }) => also === 'aborts')
    return (value, context) => {
      logCall(id, isHandler ? showFailure(value) : show(value), context)
      function same(): unknown {
        if (isHandler) throw value
        return answer ?? value
      }
      return perform(acts[calls++ % acts.length] as Act, id, same, context)
    }
  }

  function testOf(act: Act, passes: boolean): Fn {
    const ends = act.ends === 'value' || act.ends === 'text' ? 'same' : act.ends
    return functionOf([{ ...act, ends }], false, passes)
  }

  function wrapperOf({ calls, finally: last }: Wrapping): Wrapper {
    const id = ++ids
    canAbort ||= last?.also === 'aborts'
    function callNext(next: Next): unknown {
      function call(time: number): Promise<unknown> {
        const result = next({ from: id, time })
        result.then(
          (value) => log(`#${id} next ${time} gives ${show(value)}`),
          (error) => log(`#${id} next ${time} fails with ${show(error)}`),
        )
        return result
      }
      if (calls === 'once') return call(1)
      if (calls === 'late') return sleep(lengthOf(1, id + 500)).then(() => call(1))
      if (calls === 'retry') return call(1).catch(() => call(2))
      if (calls === 'twice') return call(1).then(() => call(2))
      if (calls === 'both') return Promise.all([call(1), call(2)]).then((results) => ({ results }))
      if (calls === 'race') return Promise.race([call(1), call(2)])
      if (calls === 'recover') return call(1).catch(() => ({ recoveredBy: id }))
      if (calls === 'unawaited') call(1)
      if (calls === 'ignored') next({ from: id })
      return { by: id }
    }
    return (value, next, context) => {
      logCall(id, show(value), context)
      const result = callNext(next)
      if (!last) return result
      const finish = () => perform(last, id, () => result, context)
      return result instanceof Promise ? result.then(finish, finish) : finish()
    }
  }

  function partOf(part: Part): Fn | Steps {
    if ('acts' in part) return functionOf(part.acts)
    if ('steps' in part) return build(part.steps)
    const before = ids
    const inner = buildRun(part.runs)
    for (let id = ids; id > before; id--) inInnerRun.add(id)
    return (value, context) => inner.run(value, part.passes === 'context' ? context : { signal: context.signal })
  }

  function append(steps: Steps, step: Step): Steps {
    const id = ++ids
    const options = { name: `${step.verb}${id}`, timeout: step.timeout && lengthOf(step.timeout, id) }
    switch (step.verb) {
      case 'use':
      case 'tap':
        return steps[step.verb](partOf(step.part), options)
      case 'guard':
        return steps.guard(functionOf([step.test], false, step.passes), options)
      case 'catch':
        return steps.catch(functionOf(step.acts, true), options)
      case 'around':
        return steps.around(wrapperOf(step.wrapping), options)
      case 'hold':
        return steps.hold(wrapperOf(step.wrapping), (inside) => build(step.steps, inside), options)
      case 'include':
        return steps.include(step.steps.reduce(append, pipeline()))
      case 'when':
        return steps.when(
          testOf(step.test, step.passes),
          partOf(step.part),
          step.otherwise && partOf(step.otherwise),
          options,
        )
      case 'add':
        return steps.add(
          Object.fromEntries(step.parts.map((part, at) => [['a', '__proto__', 'by'][at], partOf(part)])),
          options,
        )
    }
  }

  function build(steps: Step[], start = pipeline()): Steps {
    const built = steps.reduce(append, start)
    function rethrow(error: unknown): never {
      throw error
    }
    return mode.rethrowingCatch ? built.catch(rethrow, { name: 'rethrow', timeout: undefined }) : built
  }

  /** Without a guard, steps may be given the caller's own signal, which a refusal cannot abort. */
  function buildRun(steps: Step[]): Steps {
    const mayRefuse = /"(guard|refuse)"/.test(JSON.stringify(steps))
    return build(steps, mayRefuse ? pipeline().guard(() => true, { name: 'open', timeout: undefined }) : pipeline())
  }

  function end(outcome: string): void {
    over = true
    log(`run ${outcome}`)
  }
  const succeed = (value: unknown) => end(`gives ${show(value)}`)
  const fail = (error: unknown) => end(`fails with ${showFailure(error)}`)

  const steps = buildRun(program.steps)
  const input = { by: 'caller' }
  if (program.sync) {
    try {
      succeed(steps.runSync(input, { env: 'env' }))
    } catch (error) {
      fail(error)
    }
    return
  }
  if (program.abortAt === 0) abort()
  else if (program.abortAt) setTimeout(abort, lengthOf(program.abortAt, 1000))
  const signal = canAbort || mode.idleSignal ? controller.signal : undefined
  const timeout = program.timeout && lengthOf(program.timeout, 1001)
  const running = steps.run(input, { signal, timeout, env: 'env' })
  const lag = mode.lag?.()
  const seen = lag ? running.finally(() => microtasks(lag)) : running
  seen.then(succeed, fail)
}
