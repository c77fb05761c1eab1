type Same<A, B> = (<T>() => T extends A ? 1 : 2) extends <T>() => T extends B ? 1 : 2 ? true : false

/** `same<Wanted>()(value, true)` compiles only if `value` has exactly that type. */
export declare function same<Wanted>(): <Actual>(value: Actual, isSame: Same<Wanted, Actual>) => void
