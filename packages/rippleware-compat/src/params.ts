import { after, type Eventually, expected, gather, type Run, wareError } from '@ware/core/engine'
import { type Outcome, toFlow, toOutcome } from './channels.js'
import type { Call } from './dialect.js'
import { createHooks, type Position } from './hooks.js'
import { enterNested, isRippleware } from './nesting.js'
import { compilePath } from './paths.js'
import { compileTest, isRoute } from './routes.js'
import type { App, Handler, Route } from './types.js'

/** A compiled param: from one channel's input and meta to its result and meta. */
export type Executor = (run: Run<Call>, input: unknown, meta: unknown) => Eventually<Outcome>

/** The stage that a param is in. */
export interface Site {
  /** The stage, as errors name it. */
  where: string
  /** Gives a function in this stage a state of its own. */
  createPosition(): Position
}

export function isPathList(param: unknown): param is RegExp[] {
  return Array.isArray(param) && param.every(isPath)
}

export function compileParam(param: unknown, site: Site): Executor {
  if (isRippleware(param)) return compileAppBesideOthers(param)
  if (typeof param === 'function') return compileHandler(param as Handler, site)
  if (isPath(param)) return passMeta(compilePath(param.source, site.where))

  if (Array.isArray(param)) {
    if (!param.some(Array.isArray)) return param.length === 1 ? compileParam(param[0], site) : compileList(param, site)
    if (param.every(isRoute)) return compileRoutes(param, site)
    if (param.every(isPathList)) return compilePathGrid(param, site)
  }
  const wanted = `a handler, an app, a path, a list of those, routes or lists of paths in ${site.where}`
  throw wareError('WARE_INVALID_PARAM', expected(wanted, param, 'To give a constant, write () => value'))
}

/** By its tag, because it may come from another realm. */
function isPath(param: unknown): param is RegExp {
  return Object.prototype.toString.call(param) === '[object RegExp]'
}

function compileHandler(handler: Handler, site: Site): Executor {
  const position = site.createPosition()
  return (run, input, meta) => {
    const outcome: Outcome = { value: undefined, meta }
    return after(handler(input, createHooks(run.state.scope, position, meta, outcome)), (value) => {
      outcome.value = value
      return outcome
    })
  }
}

function passMeta(query: (input: unknown) => unknown): Executor {
  return (_run, input, meta) => ({ value: query(input), meta })
}

function compilePathGrid(rows: RegExp[][], { where }: Site): Executor {
  const grid = rows.map((paths) => paths.map((path) => compilePath(path.source, where)))
  return passMeta((input) => grid.map((queries) => queries.map((query) => query(input))))
}

function compileAppBesideOthers(app: App): Executor {
  return (run, input, meta) =>
    after(enterNested(app, { channels: [input], metas: [meta] }, run), ({ channels, metas }) => ({
      value: channels[0],
      meta: metas[0],
    }))
}

/** An app that gives the array of its channels. With `spreads`, it takes an array input as its channels. */
function compileWholeApp(app: App, spreads: boolean): Executor {
  return (run, input, meta) => {
    const channels = spreads && Array.isArray(input) ? [...input] : [input]
    return after(enterNested(app, { channels, metas: [meta] }, run), toOutcome)
  }
}

function compileList(params: unknown[], site: Site): Executor {
  const executors = params.map((param) =>
    isRippleware(param) ? compileWholeApp(param, true) : compileParam(param, site),
  )
  return (run, input, meta) =>
    after(
      gather(run, executors, (execute) => execute(run, input, meta)),
      (outcomes) => toOutcome(toFlow(outcomes)),
    )
}

function compileRoutes(routes: Route[], site: Site): Executor {
  const compiled = routes.map(([test, target]) => ({
    holds: compileTest(test, site.where, site.createPosition()),
    execute: isRippleware(target) ? compileWholeApp(target, false) : compileHandler(target, site),
  }))
  return (run, input, meta) => {
    const route = compiled.find(({ holds }) => holds(input, meta, run.state.scope))
    if (route) return route.execute(run, input, meta)
    const advice = "For any other input, add a last route of '*'"
    throw wareError('WARE_NO_ROUTE', expected(`an input that matches a route of ${site.where}`, input, advice))
  }
}
