import { after, type Eventually, expected, gather, invalidArgument, type Run, type Step } from '@ware/core/engine'
import { bundle, expectRoom, type Flow, keep, metaAt, type Outcome, toFlow, toSingleFlow } from './channels.js'
import type { Call } from './dialect.js'
import { createPosition } from './hooks.js'
import { enterNested, isRippleware } from './nesting.js'
import { compileParam, type Executor, isPathList, type Site } from './params.js'
import type { Stage } from './types.js'

type Execute = (run: Run<Call>) => Eventually<Flow>

export function describeStage(method: unknown, index: number): string {
  return `the stage at index ${index} (${methodOf(method)})`
}

/** With `splitsPaths`, `use([/x/, /y/])` gives one channel for each path. */
export function compileStages(stages: readonly Stage[], splitsPaths: boolean): Step[] {
  return stages.map(([params, transform, tag], index) => {
    const site: Site = { where: describeStage(tag, index), createPosition: () => createPosition(index, stages.length) }
    const findResults = compileParams(params, tag, site, splitsPaths)

    function reshape(results: unknown[]): unknown[] {
      const reshaped = transform(results)
      if (Array.isArray(reshaped)) return reshaped
      throw invalidArgument(expected(`an array from the transform of ${site.where}`, reshaped, 'Return the channels'))
    }
    const reshapeFlow = ({ channels, metas }: Flow): Flow => ({ channels: reshape(channels), metas: reshape(metas) })

    // A profile names the stage after its handlers, and shows it where the first is defined.
    const handlers = params
      .flat(2)
      .filter((param) => typeof param === 'function' && !isRippleware(param)) as Step['fn'][]
    const names = handlers.map(({ name }) => name).filter(Boolean)
    return {
      fn: handlers[0] ?? (findResults as Step['fn']),
      name: handlers.length ? names.join(', ') : methodOf(tag),
      arity: 0,
      handlesErrors: false,
      call: transform === keep ? findResults : (run: Run<Call>) => after(findResults(run), reshapeFlow),
    }
  })
}

function methodOf(tag: unknown): string {
  return typeof tag === 'string' ? tag : 'use'
}

function compileParams(params: Stage[0], tag: unknown, site: Site, splitsPaths: boolean): Execute {
  const { where } = site
  const only = params.length === 1 ? params[0] : undefined
  const bundles = tag === 'all'

  if (isRippleware(only)) {
    return (run) => {
      const { channels, metas } = run.state.flow
      return enterNested(only, { channels: bundles ? [bundle(channels)] : channels, metas: metas.slice(0, 1) }, run)
    }
  }

  const splits = splitsPaths && (!tag || tag === 'pre') && isPathList(only) && only.length > 1
  const executors = (splits ? only : params).map((param) => compileParam(param, site))

  // One param on one channel is the usual stage, and gathering its one result shows in the benchmark.
  const [first] = executors
  if (first && executors.length === 1 && !bundles) {
    return (run) => {
      const { channels, metas } = run.state.flow
      expectRoom(channels, 1, where)
      return after(first(run, channels[0], metas[0]), toSingleFlow)
    }
  }

  return (run) => {
    const { channels, metas } = run.state.flow
    if (!bundles) expectRoom(channels, params.length, where)
    const execute = (executor: Executor, index: number): Eventually<Outcome> => {
      if (bundles) return executor(run, bundle(channels), bundle(metas))
      const source = splits ? 0 : index
      return executor(run, channels[source], metaAt(metas, source))
    }
    return after(gather(run, executors, execute), toFlow)
  }
}
