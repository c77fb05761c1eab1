import type * as api from '@ware/rippleware-compat/published'
import type { App, Handler, Param } from '@ware/rippleware-compat/published'
import { decode, later, show } from './common.js'

interface RecordedParam {
  handler?: keyof typeof handlers
  with?: unknown
  noop?: true
  pre?: RecordedParam
  path?: string
  each?: RecordedParam[]
  routes?: [test: string, to: RecordedParam][]
  app?: RecordedApp
}

interface RecordedApp {
  global?: string
  context?: string
  stages: { method: 'use' | 'mix' | 'all' | 'pre'; params: RecordedParam[] }[]
}

export interface Scenario {
  app: RecordedApp
  calls: unknown[][]
}

const handlers = {
  same: () => (input) => input,
  tag: (label) => (input) => `${label}<${show(input)}>`,
  constant: (value) => () => decode(value),
  promise: (value) => () => new Promise((resolve) => later(() => resolve(decode(value)))),
  firstSeen:
    () =>
    (input, { useState }) =>
      useState(() => show(input))[0],
  count:
    () =>
    (_, { useState }) => {
      const [count, setCount] = useState(0)
      setCount(count + 1)
      return count
    },
  changed:
    () =>
    (input, { useEffect }) => {
      let changed = false
      useEffect(() => {
        changed = true
      }, [input])
      return changed
    },
  setMeta:
    (value) =>
    (input, { useMeta }) => {
      useMeta(value)
      return input
    },
  meta:
    () =>
    (_, { useMeta }) =>
      `meta ${show(useMeta())}`,
  topology:
    () =>
    (_, { useTopology }) =>
      useTopology(),
  global:
    () =>
    (_, { useGlobal }) => {
      const global = useGlobal() as { name: string; reads: number } | undefined
      return global && `${global.name} ${++global.reads > 0}`
    },
  context:
    () =>
    (_, { useContext }) =>
      useContext(),
} satisfies Record<string, (argument: unknown) => Handler>

const predicates: Record<string, Handler> = {
  truthy: (input) => Boolean(input),
  isArray: (input) => Array.isArray(input),
}

export async function play({ default: compose, noop, pre }: typeof api, { app, calls }: Scenario): Promise<string[]> {
  function toParam(param: RecordedParam): Param {
    if (param.handler) return handlers[param.handler](param.with)
    if (param.noop) return noop()
    if (param.pre) return pre(() => toParam(param.pre as RecordedParam))
    if (param.path) return new RegExp(param.path)
    if (param.each) return param.each.map(toParam) as Param
    if (param.routes)
      return param.routes.map(([test, to]) => [predicates[test] ?? test, toParam(to) as Handler] as const)
    return toApp(param.app as RecordedApp)
  }

  function toApp({ global, context, stages }: RecordedApp): App {
    const built: App = global ? compose(() => ({ name: global, reads: 0 })) : compose()
    if (context) built.ctx(context)
    for (const { method, params } of stages) {
      if (method === 'pre') built.pre(...params.map((param) => () => toParam(param)))
      else built[method](...params.map(toParam))
    }
    return built
  }

  const run = toApp(app)
  const trace: string[] = []
  for (const input of calls) {
    const outcome = await run(...decode(input)).then(show, () => 'rejected')
    trace.push(outcome)
    if (outcome === 'rejected') break
  }
  return trace
}
