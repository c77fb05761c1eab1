import type { Api, Context, Fn, Options, Place, RunOptions, Steps, Wrapper } from './api.js'
import { drive, type Flow, following, isThenable, onAbort, track, untilEmpty } from './flow.js'

// The rules of docs/reference/pipeline.md, with no thought for speed. It shares no code with core.

interface Result {
  value: unknown
  stopped: boolean
}

/** The `hold` wrappers inside one walk over some steps. */
interface Holds {
  pending: Set<unknown>
  /** That of the walk's current step. */
  signal?: AbortSignal
  cleanUpError?: unknown
}

interface Scope extends Context {
  sync: boolean
  /** The steps of this run that are around here, outermost first. */
  path: Place[]
  /** For each walk of this run, in the order that they began: the path to its pending step, if it has one. The first keeps its last. */
  pendingPaths: (Place[] | undefined)[]
  /** One for each walk around here, outermost first. */
  holds: Holds[]
  /** Those that a run can reach if it is given the context: a wrapper's `next` makes no context of its own. */
  reach: Holds[] | undefined
  /** The unsettled steps of each `hold`'s `next` around here. */
  started: Set<unknown>[]
  /** Aborts with the run's refusal. */
  refused: AbortController & { cameInTime?: boolean }
  /** That of the innermost step. */
  gate: Gate
}

/** One call of a step, and the walks with a guard that it has begun. */
interface Gate {
  /** How many of them must get past their guards. */
  needs: number
  walks: { isOver: boolean; owes(): boolean }[]
}

interface Step extends Options {
  kind?: 'catch' | 'around'
  index: number
  /** How many of its parts have a guard. A wrapper's are counted when it is reached. */
  guards: number
  perform(value: unknown, scope: Scope, enclosed: Step[]): Flow<Result>
}

type Whereabouts = Pick<Scope, 'path' | 'pendingPaths'>

class Stop {
  constructor(readonly value: unknown) {}
}

const coded = (code: string): Error => Object.assign(new Error(code), { code })
const hasCode = (error: unknown, code: string): boolean => (error as { code?: string }).code === code
const refusal = (status: number, cause?: unknown): Error => Object.assign(coded('WARE_REFUSED'), { status, cause })
const hasGuard = (steps: Step[]): boolean => steps.some(({ guards }) => guards > 0)

function owes({ needs, walks }: Gate): boolean {
  return walks.filter((walk) => !walk.owes()).length < needs || walks.some((walk) => !walk.isOver && walk.owes())
}

/** Whether a step that has ended well has left a guard behind that is still to decide. */
function outruns({ walks }: Gate): boolean {
  return !walks.some((walk) => walk.isOver && !walk.owes()) && walks.some((walk) => !walk.isOver && walk.owes())
}

/** The manual does not say how many microtasks anything takes, so `lag` chooses. */
export function interpreter(lag: () => number): Api {
  const stepsOf = new WeakMap<object, Step[]>()
  const scopeOf = new WeakMap<object, Scope>()
  const places = new WeakMap<object, Whereabouts>()
  const start = <Value>(flow: Flow<Value>) => drive(flow, lag)
  const promised = async <Value>(flow: Flow<Value>) => start(flow)

  /** Runs a list of steps. */
  function* walk(steps: Step[], value: unknown, outer: Scope): Flow<Result> {
    const scope = { ...outer, holds: [...outer.holds, { pending: new Set() }] }
    scope.reach ??= scope.holds
    const position = scope.pendingPaths.push(undefined) - 1
    let result: Result = { value, stopped: false }
    let error: unknown
    let at = 0
    let gate: Gate | undefined
    const { refused } = scope
    refused.signal.throwIfAborted()
    scope.signal.throwIfAborted()
    const own = { isOver: false, owes: () => hasGuard(steps.slice(at)) || (gate !== undefined && owes(gate)) }
    if (hasGuard(steps)) outer.gate.walks.push(own)

    while (at < steps.length && !result.stopped && !refused.signal.aborted) {
      const step = steps[at++] as Step
      const enclosed: Step[] = []
      while (step.kind === 'around' && steps[at] && steps[at]?.kind !== 'catch') enclosed.push(steps[at++] as Step)
      const guards = step.guards || Number(hasGuard(enclosed))
      const path = [...scope.path, { flavour: 'pipeline', index: step.index, name: step.name }]
      const here = { ...scope, path, gate: { needs: guards, walks: [] } }
      const refuseFor = (cause: unknown) => refused.abort(blame(refusal(500, cause), here))
      if ((step.kind === 'catch') !== Boolean(error) || (error && hasCode(error, 'WARE_ASYNC_STEP'))) {
        if (guards) refuseFor(error)
        continue
      }
      gate = here.gate
      try {
        result = yield* attempt(step, error ?? result.value, here, enclosed, position)
        error = undefined
        if (outruns(gate)) refuseFor(new Error('A wrapper ended before the guard inside it. Await its next'))
        if (!result.stopped) gate = undefined
      } catch (thrown) {
        if (thrown !== scope.signal.reason) blame(thrown as object, here)
        if (hasCode(thrown, 'WARE_REFUSED')) refused.abort(thrown)
        if (scope.signal.aborted) throw refused.signal.reason ?? thrown
        if (owes(here.gate)) refuseFor(thrown)
        gate = undefined
        error = thrown
      }
    }
    own.isOver = true
    refused.signal.throwIfAborted()
    if (error) throw error
    return result
  }

  /** An error is from where it was first seen. Each further run that it passes puts its own steps around that. */
  function blame(error: object, { path, pendingPaths }: Whereabouts): object {
    const known = places.get(error)
    if (known?.pendingPaths !== pendingPaths)
      places.set(error, { path: [...path, ...(known?.path ?? [])], pendingPaths })
    return error
  }

  /** Runs one step until it ends or its signal aborts, and then waits for the holds. */
  function* attempt(step: Step, value: unknown, scope: Scope, enclosed: Step[], position: number): Flow<Result> {
    const holds = scope.holds.at(-1) as Holds
    const [signal, timer] = limited(scope.signal, scope.sync ? undefined : step.timeout, () => scope)
    let outcome: Result | { error: unknown }
    holds.signal = signal
    scope.pendingPaths[position] = scope.path
    try {
      const work = start(step.perform(value, { ...scope, signal, reach: timer ? scope.holds : scope.reach }, enclosed))
      outcome = yield isThenable(work) ? raced(work, signal) : work
    } catch (error) {
      outcome = { error }
      if (!signal.aborted && hasCode(error, 'WARE_REFUSED')) scope.refused.abort(blame(error as object, scope))
    }
    if (position > 0) scope.pendingPaths[position] = undefined
    clearTimeout(timer)
    if (timer) yield Promise.resolve()
    if (!scope.sync) yield* untilEmpty(holds.pending)
    const { cleanUpError } = holds
    holds.cleanUpError = undefined
    if (scope.signal.aborted) throw cleanUpError ?? scope.signal.reason
    if (signal.aborted) throw cleanUpError ?? signal.reason
    if ('error' in outcome) throw cleanUpError ?? outcome.error
    return outcome
  }

  function limited(
    outer: AbortSignal | undefined,
    timeout: number | undefined,
    culprit: () => Whereabouts,
  ): [AbortSignal, NodeJS.Timeout | undefined] {
    const controller = following(outer)
    const timer = timeout
      ? setTimeout(() => controller.abort(blame(coded('WARE_TIMEOUT'), culprit())), timeout)
      : undefined
    onAbort(controller.signal, () => clearTimeout(timer))
    return [controller.signal, timer]
  }

  const raced = (work: PromiseLike<unknown>, signal: AbortSignal) =>
    Promise.race([work, new Promise((_, reject) => onAbort(signal, reject))])

  /** Calls a user's function, and awaits its result and the value of its `stop`. */
  function* call(fn: Fn, value: unknown, scope: Scope): Flow<Result> {
    const controller = following(scope.signal)
    onAbort(scope.refused.signal, (reason) => controller.abort(reason))
    const context = { input: scope.input, signal: controller.signal, env: scope.env }
    scopeOf.set(context, scope)
    function* settle(): Flow<Result> {
      try {
        const result = yield fn(value, context)
        return result instanceof Stop ? { value: yield result.value, stopped: true } : { value: result, stopped: false }
      } catch (error) {
        throw error || coded('WARE_FALSY_ERROR')
      }
    }
    const work = start(settle())
    if (!isThenable(work)) return work
    track(work, scope.started)
    if (scope.sync) throw coded('WARE_ASYNC_STEP')
    return yield work
  }

  function* decide(test: Fn, value: unknown, context: Context): Flow<void> {
    if ((yield test(value, context)) !== true) throw refusal(403)
  }

  const enter = (steps: Steps, value: unknown, scope: Scope): Flow<Result> =>
    walk(stepsOf.get(steps) as Step[], value, { ...scope, input: value, reach: undefined })

  /** A function, or a pipeline that keeps its `stop` to itself. */
  function* nest(part: Fn | Steps, value: unknown, scope: Scope): Flow<Result> {
    if (typeof part === 'function') return yield* call(part, value, scope)
    return { value: (yield* enter(part, value, scope)).value, stopped: false }
  }

  /** A field of `add`, or a function as a branch of `when`, is a step of its own inside that one. */
  const alone = (part: Fn | Steps, name: string, value: unknown, scope: Scope): Flow<Result> =>
    walk(stepsOf.get(pipeline().use(part, { name, timeout: undefined })) as Step[], value, scope)

  /** Calls a wrapper whose `next` runs `steps`. That of a `hold` also waits for all that it has started. */
  function* wrap(wrapper: Wrapper, steps: Step[], value: unknown, scope: Scope, isHold: boolean): Flow<Result> {
    if (scope.sync) throw coded('WARE_ASYNC_STEP')
    let stopped = false
    function next(given: unknown): Promise<unknown> {
      let isAbort = false
      function* inside(): Flow<unknown> {
        const started = new Set()
        const held = { ...scope, reach: undefined, started: [...scope.started, started] }
        try {
          const result = yield* walk(steps, given, isHold ? held : scope)
          stopped ||= result.stopped
          return result.value
        } finally {
          isAbort = scope.signal.aborted
          yield* untilEmpty(started)
          yield Promise.resolve()
        }
      }
      const work = promised(inside())
      // A `hold` also waits for the steps of a `next` that nobody awaits.
      track(work, scope.started)
      const promise = work.catch((error) => {
        if (isAbort || (scope.refused.cameInTime && error === scope.refused.signal.reason)) promise.catch(() => {})
        throw error
      })
      return promise
    }
    const fn: Fn = (_, context) => wrapper(value, next, context)
    const result = yield* call(isHold ? (...both) => Promise.resolve(fn(...both)) : fn, value, scope)
    return { value: result.value, stopped: stopped || result.stopped }
  }

  function* hold(wrapper: Wrapper, body: Step[], value: unknown, scope: Scope): Flow<Result> {
    function* wrapped(): Flow<Result> {
      try {
        return yield* wrap(wrapper, body, value, scope, true)
      } catch (error) {
        if (scope.signal.aborted && error !== scope.signal.reason) {
          for (const holds of scope.holds) if (holds.signal?.aborted) holds.cleanUpError = error
        }
        throw error
      }
    }
    if (scope.sync) throw coded('WARE_ASYNC_STEP')
    let work: Promise<Result>
    try {
      work = Promise.resolve(start(wrapped()))
      const waiting = scope.holds.map(({ pending }) => pending)
      track(work, waiting)
    } catch (error) {
      // A wrapper that throws at once is never pending, though its step still ends asynchronously.
      work = Promise.reject(error)
    }
    return yield work
  }

  function* add(branches: Record<string, Fn | Steps>, value: unknown, scope: Scope): Flow<Result> {
    if (typeof value !== 'object' || !value || Array.isArray(value)) throw coded('WARE_INVALID_ARGUMENT')
    const controller = following(scope.signal)
    const holds = scope.holds.at(-1) as Holds
    holds.signal = controller.signal
    const errors: unknown[] = []
    const works = Object.entries(branches).map(([key, branch]) => {
      try {
        return start(alone(branch, key, value, { ...scope, signal: controller.signal, reach: scope.holds }))
      } catch (error) {
        return void errors.push(error)
      }
    })
    try {
      const all = works.some(isThenable) ? Promise.all(works) : works
      if (isThenable(all)) all.catch(() => {})
      if (errors.length) throw errors[0]
      const results: Result[] = yield all
      const fields = Object.fromEntries(Object.keys(branches).map((key, at) => [key, results[at]?.value]))
      return results.find(({ stopped }) => stopped) ?? { value: { ...value, ...fields }, stopped: false }
    } catch (error) {
      controller.abort(error)
      throw error
    }
  }

  function* run(steps: Step[], input: unknown, options: RunOptions, sync: boolean): Flow<unknown> {
    const pendingPaths: Scope['pendingPaths'] = []
    /** Of several steps that are pending side by side, any will do. */
    function innermost(): Whereabouts {
      const paths = pendingPaths.filter((path) => path !== undefined)
      const ends = paths.filter((path) => !paths.some((other) => other.slice(0, -1).includes(path.at(-1) as Place)))
      return { path: ends.at(-1 - (lag() % ends.length)) as Place[], pendingPaths }
    }
    const [signal, timer] = limited(options.signal, options.timeout, innermost)
    const { reach: holds = [], started = [] } = scopeOf.get(options) ?? {}
    const refused: Scope['refused'] = following(undefined)
    let isOver = false
    onAbort(refused.signal, () => Object.assign(refused, { cameInTime: !isOver }))
    try {
      return (yield* walk(steps, input, {
        input,
        env: options.env,
        signal,
        sync,
        path: [],
        pendingPaths,
        holds,
        reach: undefined,
        started,
        refused,
        gate: { needs: 0, walks: [] },
      })).value
    } finally {
      isOver = true
      clearTimeout(timer)
    }
  }

  function pipeline(list: Omit<Step, 'index'>[] = []): Steps {
    const steps = list.map((step, index) => ({ ...step, index }))
    const plus = (options: Options, guards: number, perform: Step['perform'], kind?: Step['kind']) =>
      pipeline([...steps, { ...options, guards, perform, kind }])
    const guardsIn = (...parts: (Fn | Steps | undefined)[]) =>
      parts.filter((part) => part && hasGuard(stepsOf.get(part) ?? [])).length
    const self: Steps = {
      use: (part, options) => plus(options, guardsIn(part), (value, scope) => nest(part, value, scope)),
      tap: (part, options) =>
        plus(options, guardsIn(part), function* (value, scope) {
          const result = yield* nest(part, value, scope)
          return result.stopped ? result : { value, stopped: false }
        }),
      guard: (test, options) =>
        plus(options, 1, function* (value, scope) {
          const ask: Fn = (_, context) => start(decide(test, value, context))
          yield* call(ask, value, scope)
          return { value, stopped: false }
        }),
      catch: (handler, options) => plus(options, 0, (error, scope) => call(handler, error, scope), 'catch'),
      around: (wrapper, options) =>
        plus(options, 0, (value, scope, rest) => wrap(wrapper, rest, value, scope, false), 'around'),
      hold(wrapper, body, options) {
        const inside = stepsOf.get(body(pipeline())) as Step[]
        return plus(options, Number(hasGuard(inside)), (value, scope) => hold(wrapper, inside, value, scope))
      },
      include: (other) => pipeline([...steps, ...(stepsOf.get(other) as Step[])]),
      when: (test, part, otherwise, options) =>
        plus(options, Math.min(guardsIn(part, otherwise), 1), function* (value, scope) {
          const answer = yield* call(test, value, scope)
          if (answer.stopped) return answer
          const branch = answer.value ? part : otherwise
          scope.gate.needs = guardsIn(branch)
          if (!branch) return { value, stopped: false }
          return yield* typeof branch === 'function' ? alone(branch, '', value, scope) : enter(branch, value, scope)
        }),
      add: (branches, options) =>
        plus(options, guardsIn(...Object.values(branches)), (value, scope) => add(branches, value, scope)),
      run: (input, options) => promised(run(steps, input, options, false)),
      runSync: (input, options) => start(run(steps, input, options, true)),
    }
    stepsOf.set(self, steps)
    return self
  }

  return {
    pipeline,
    stop: (value) => new Stop(value),
    refuse() {
      throw refusal(403)
    },
    failedStep(error) {
      const path = [...(places.get(error as object)?.path ?? [])]
      const step = path.pop()
      return step && { ...step, path }
    },
  }
}
