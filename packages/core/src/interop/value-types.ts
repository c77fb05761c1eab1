import type { Eventually } from '../engine/eventually.js'

// How the option `values` types a conversion.

/**
 * The option `values`: a name for each of a flavour's values, in their order.
 *
 * @example
 * const values = ['tree', 'file'] as const satisfies ValueNames
 */
export type ValueNames = readonly string[]

/**
 * The object that has a field for each name, typed by the same position of `Types`.
 *
 * @example
 * type Page = Named<['tree', 'file'], [Root, VFile]> // { tree: Root; file: VFile }
 */
export type Named<Names extends ValueNames, Types extends readonly unknown[] = []> = {
  [Index in keyof Names & `${number}` as Names[Index] & string]: Index extends keyof Types ? Types[Index] : unknown
}

/**
 * The reverse of `Named`: the types of the fields, in the order of the names.
 *
 * @example
 * type Values = Listed<['tree', 'file'], { file: VFile }> // [unknown, VFile]
 */
export type Listed<Names extends ValueNames, Fields> = {
  -readonly [Index in keyof Names]: Names[Index] extends keyof Fields ? Fields[Names[Index]] : unknown
}

/**
 * What `toStep` gives with `values`: a step for any object that has these fields, which keeps that object's type.
 *
 * @example
 * const addTitle: ValuesStep<{ tree: Root; file: VFile }> = toStep(old, { values: ['tree', 'file'] })
 */
export type ValuesStep<Fields> = <Input extends Fields & object>(input: Input) => Input | Promise<Input>

/**
 * What a step may give where its result replaces the values: some of the fields, or nothing.
 *
 * @example
 * const result: Changes<['tree', 'file']> = { tree }
 */
// biome-ignore lint/suspicious/noConfusingVoidType: a step with no `return` has the result `void`
export type Changes<Names extends ValueNames> = Eventually<Partial<Record<Names[number], unknown>> | null | void>

/**
 * The options of a `fromStep` with `values`. The names must cover the fields that the step needs.
 *
 * @example
 * const options: ValuesOptions<['tree', 'file'], { tree: Root }, unknown> = { values: ['tree', 'file'] }
 */
export type ValuesOptions<Names extends ValueNames, Input, Env> = {
  /** A name for each of the flavour's values. The step gets an object with these fields. */
  values: Names
} & NoInfer<Covering<Names, Input> & (undefined extends Env ? { env?: Env } : { env: Env })>

/** Otherwise it asks for an option that nobody can give, so that the compiler's message names the fields. */
type Covering<Names extends ValueNames, Input> =
  Record<Names[number], never> extends Input ? unknown : { 'values lacks': Exclude<keyof Input, Names[number]> }
