// The native API without its types, as both the real one and the interpreter offer it.

export interface Context {
  input: unknown
  signal: AbortSignal
  env: unknown
}

export interface Options {
  name: string
  timeout: number | undefined
}

export interface RunOptions {
  signal?: AbortSignal | undefined
  timeout?: number | undefined
  env?: unknown
}

export type Fn = (value: unknown, context: Context) => unknown
export type Next = (value: unknown) => Promise<unknown>
export type Wrapper = (value: unknown, next: Next, context: Context) => unknown

export interface Steps {
  use(step: Fn | Steps, options: Options): Steps
  tap(step: Fn | Steps, options: Options): Steps
  guard(test: Fn, options: Options): Steps
  catch(handler: Fn, options: Options): Steps
  around(wrapper: Wrapper, options: Options): Steps
  hold(wrapper: Wrapper, body: (inside: Steps) => Steps, options: Options): Steps
  include(steps: Steps): Steps
  when(test: Fn, step: Fn | Steps, otherwise: Fn | Steps | undefined, options: Options): Steps
  add(branches: Record<string, Fn | Steps>, options: Options): Steps
  run(input: unknown, options: RunOptions): Promise<unknown>
  runSync(input: unknown, options: RunOptions): unknown
}

export interface Place {
  flavour: string
  index: number
  name: string
}

export interface Api {
  pipeline(): Steps
  stop(value: unknown): unknown
  refuse(message: string): never
  failedStep(error: unknown): (Place & { path: readonly Place[] }) | undefined
}
