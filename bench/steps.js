// Ten distinct functions for each style, written out. Closures of one function would share their compiled code and
// be inlined, which real pipelines never are. Each set adds 55 to the number that it is given.

export const SUM = 55

function add(box, amount) {
  box.n += amount
}

export const returning = [
  (n) => n + 1,
  (n) => n + 2,
  (n) => n + 3,
  (n) => n + 4,
  (n) => n + 5,
  (n) => n + 6,
  (n) => n + 7,
  (n) => n + 8,
  (n) => n + 9,
  (n) => n + 10,
]

/** Ten steps too: eight that add, and two taps that only look. */
export const looking = {
  adding: [...returning.slice(0, 7), (n) => n + 27],
  taps: [(n) => n > 0, (n) => n < 0],
}

export const promising = [
  async (n) => n + 1,
  async (n) => n + 2,
  async (n) => n + 3,
  async (n) => n + 4,
  async (n) => n + 5,
  async (n) => n + 6,
  async (n) => n + 7,
  async (n) => n + 8,
  async (n) => n + 9,
  async (n) => n + 10,
]

export const callingBack = [
  (n, next) => next(null, n + 1),
  (n, next) => next(null, n + 2),
  (n, next) => next(null, n + 3),
  (n, next) => next(null, n + 4),
  (n, next) => next(null, n + 5),
  (n, next) => next(null, n + 6),
  (n, next) => next(null, n + 7),
  (n, next) => next(null, n + 8),
  (n, next) => next(null, n + 9),
  (n, next) => next(null, n + 10),
]

export const nextFirst = [
  (next, n) => next(n + 1),
  (next, n) => next(n + 2),
  (next, n) => next(n + 3),
  (next, n) => next(n + 4),
  (next, n) => next(n + 5),
  (next, n) => next(n + 6),
  (next, n) => next(n + 7),
  (next, n) => next(n + 8),
  (next, n) => next(n + 9),
  (next, n) => next(n + 10),
]

export const counting = [
  (box, next) => next(add(box, 1)),
  (box, next) => next(add(box, 2)),
  (box, next) => next(add(box, 3)),
  (box, next) => next(add(box, 4)),
  (box, next) => next(add(box, 5)),
  (box, next) => next(add(box, 6)),
  (box, next) => next(add(box, 7)),
  (box, next) => next(add(box, 8)),
  (box, next) => next(add(box, 9)),
  (box, next) => next(add(box, 10)),
]

export const wrapping = [
  async (n, next) => await next(n + 1),
  async (n, next) => await next(n + 2),
  async (n, next) => await next(n + 3),
  async (n, next) => await next(n + 4),
  async (n, next) => await next(n + 5),
  async (n, next) => await next(n + 6),
  async (n, next) => await next(n + 7),
  async (n, next) => await next(n + 8),
  async (n, next) => await next(n + 9),
  async (n, next) => await next(n + 10),
]

export const koaWrapping = [
  async (box, next) => await next(add(box, 1)),
  async (box, next) => await next(add(box, 2)),
  async (box, next) => await next(add(box, 3)),
  async (box, next) => await next(add(box, 4)),
  async (box, next) => await next(add(box, 5)),
  async (box, next) => await next(add(box, 6)),
  async (box, next) => await next(add(box, 7)),
  async (box, next) => await next(add(box, 8)),
  async (box, next) => await next(add(box, 9)),
  async (box, next) => await next(add(box, 10)),
]
