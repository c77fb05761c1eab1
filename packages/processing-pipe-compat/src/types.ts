/** Hands data on to the next piece. An Error as the first value ends the flood, and the rest is the data. */
export interface Next<Data = unknown> {
  (data?: Data, ...moreData: unknown[]): void
  (error: Error, data?: Data, ...moreData: unknown[]): void
}

/** `this` in each piece of one flood. `Shared` is what the pieces write to it. */
export type Context<Data = unknown, Shared = Record<string, unknown>> = Partial<Shared> & {
  piecesPassed: number
  /** At the end: whether an abort or an error ended the flood. */
  aborted: boolean
  /** Ends the flood without an error. It works detached. */
  abort: (data?: Data, ...moreData: unknown[]) => void
}

/** A step. It continues by calling `next`. */
export type Piece<Data = unknown, Shared = Record<string, unknown>> = Method<
  Context<Data, Shared>,
  [next: Next<Data>, data: Data, ...moreData: unknown[]]
>

/** The callback of the main entry. */
export type Callback<Data = unknown, Shared = Record<string, unknown>> = Method<
  unknown,
  [error: Error | null, data: Data, context: Context<Data, Shared>, ...moreData: unknown[]]
>

/** The callback of the `/published` entry. */
export type PublishedCallback<Data = unknown, Shared = Record<string, unknown>> = Method<
  unknown,
  [error: Error | null, context: Context<Data, Shared>, data: Data, ...moreData: unknown[]]
>

// A method's parameters may be narrowed, which lets a user give types to the further values.
type Method<This, Args extends unknown[]> = { method(this: This, ...args: Args): unknown }['method']
