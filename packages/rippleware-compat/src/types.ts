/** The second argument of handlers and route tests, and the first of factories, `ctx`, the receiver and keygen. */
export interface Hooks<Global = unknown, Context = unknown> {
  /** A value that is kept between calls, and its setter. It belongs to the handler's position in its app. */
  useState<State>(initial: State | (() => State)): [value: State, set: (value: State) => void]
  /** Runs `effect` at once: the first time, when `deps` differ deeply, or always when there are none. */
  useEffect(effect: () => unknown, deps?: readonly unknown[]): void
  /** The result of `createGlobal`: the app's own unless that is falsy, else the outer app's. */
  useGlobal(): Global
  /** The nearest enclosing `ctx` that is not `undefined`. */
  useContext(): Context
  /** Where the handler is within its own app. */
  useTopology(): Topology
  /** Reads the meta that came in with this channel. */
  useMeta(): unknown
  /** Sets the meta that goes on with this channel. Several arguments make an array. */
  useMeta(value: unknown, ...more: unknown[]): undefined
  useReceiver(): Receiver<Global> | undefined
  useKey(): Keygen<Global> | undefined
}

export type Topology = readonly [stageIndex: number, stageCount: number]

// A method's parameters may be narrowed, so a handler can declare the input that it expects.
type Method<Args extends unknown[], Result> = { method(...args: Args): Result }['method']

/** Turns a channel's input into its result, which is awaited. */
export type Handler<Global = unknown, Context = unknown> = Method<
  [input: unknown, hooks: Hooks<Global, Context>],
  unknown
>

/** A `type-check` string or a function as the test, and the handler or app to use when it holds. */
export type Route<Global = unknown, Context = unknown> = readonly [
  test: string | Handler<Global, Context>,
  target: Handler<Global, Context>,
]

/** Makes a param, once, at the app's first call. */
export type Factory<Global = unknown, Context = unknown> = (hooks: Hooks<Global, Context>) => Param<Global, Context>

/** What `pre(factory)` returns. */
export interface Pre {
  readonly '~ware': 'pre'
}

/** A handler, an app, a path, a list of those, routes, a two-level list of paths, or `pre(factory)`. */
export type Param<Global = unknown, Context = unknown> =
  | Handler<Global, Context>
  | RegExp
  | Pre
  | readonly (Handler<Global, Context> | RegExp | Pre | Route<Global, Context> | readonly RegExp[])[]

/** A stage as the receiver sees it. `transform` maps its results to its channels. `tag` is opaque, `null` for `use`. */
export type Stage = readonly [params: readonly Param[], transform: (results: unknown[]) => unknown[], tag?: unknown]

/** In the receiver, `useKey(...args)` gives a key. */
export type ReceiverHooks<Global = unknown> = Omit<Hooks<Global>, 'useKey'> & { useKey(...args: unknown[]): unknown }

/** May rewrite an app's stages at its first call. It is called again until it changes nothing. */
export type Receiver<Global = unknown> = Method<
  [hooks: ReceiverHooks<Global>, stages: Stage[]],
  readonly Stage[] | PromiseLike<readonly Stage[]>
>

export type Keygen<Global = unknown> = Method<[hooks: Hooks<Global>, ...args: unknown[]], unknown>

/** Stages over parallel channels. Each method adds to the app and returns it. */
export interface App<Global = unknown, Context = unknown> {
  /** Takes one value for each channel, and gives the array of the channels after the last stage. */
  (...inputs: unknown[]): Promise<unknown[]>
  /** Each param gets one channel, and gives one. */
  use(...params: Param<Global, Context>[]): App<Global, Context>
  /** Each param gets one channel. The array of their results is the only channel afterwards. */
  mix(...params: Param<Global, Context>[]): App<Global, Context>
  /** Each param gets all channels, and gives one. An array from the only param is spread. */
  all(...params: Param<Global, Context>[]): App<Global, Context>
  /** Each param gets one channel, and gives one. An array from the only param is spread. */
  sep(...params: Param<Global, Context>[]): App<Global, Context>
  /** As `use`, with params that the factories make at the first call. */
  pre(...factories: Factory<Global, Context>[]): App<Global, Context>
  /** Sets what `useContext` gives. A function is called at each call of the app. It must come first. */
  ctx<Value>(value: ((hooks: Hooks<Global>) => Value) | Value): App<Global, Value>
}

/** Makes an app. `createGlobal` is called at once. */
export type Compose = <Global = unknown>(
  createGlobal?: () => Global,
  receiver?: Receiver<Global>,
  keygen?: Keygen<Global>,
) => App<Global>
