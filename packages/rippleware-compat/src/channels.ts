import { wareError } from '@ware/core/engine'
import type { Stage } from './types.js'

/** What passes from stage to stage: the channels, and beside them the metas. */
export interface Flow {
  channels: unknown[]
  metas: unknown[]
}

/** What one param gave. */
export interface Outcome {
  value: unknown
  meta: unknown
}

export type Method = 'use' | 'mix' | 'all' | 'sep' | 'pre'

export const keep = (results: unknown[]): unknown[] => results
const join = (results: unknown[]): unknown[] => [results]
const spread = (results: unknown[]): unknown[] =>
  results.flatMap((result) => (Array.isArray(result) ? [...result] : [result]))

export function createStage(method: Method, params: Stage[0]): Stage {
  const spreads = (method === 'all' || method === 'sep') && params.length === 1
  return [params, method === 'mix' ? join : spreads ? spread : keep, method === 'use' ? null : method]
}

/** What a param of `all` gets: the only item, or else all of them. */
export function bundle(list: unknown[]): unknown {
  return list.length === 1 ? list[0] : list
}

/** A lone meta is copied to every param. */
export function metaAt(metas: unknown[], index: number): unknown {
  return metas[metas.length === 1 ? 0 : index]
}

export function toFlow(outcomes: Outcome[]): Flow {
  return { channels: outcomes.map(({ value }) => value), metas: outcomes.map(({ meta }) => meta) }
}

export function toSingleFlow({ value, meta }: Outcome): Flow {
  return { channels: [value], metas: [meta] }
}

/** All channels as one value, and all metas as its meta. */
export function toOutcome({ channels, metas }: Flow): Outcome {
  return { value: channels, meta: metas }
}

export function expectRoom({ length }: unknown[], params: number, where: string): void {
  if (length <= params) return
  const message = `Expected at most ${params} channel(s) for ${where}, not ${length}`
  throw wareError('WARE_TOO_MANY_CHANNELS', `${message}. Give the stage a param for each`)
}
