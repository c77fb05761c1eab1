// Ten distinct functions in each library's own style, as in ../steps.js. Each set adds 55.
import { Effect } from 'effect'

/** middy takes a returned value for an early response, so its middleware returns nothing. */
function add({ event }, amount) {
  event.n += amount
}

export const middyBefore = [
  async (request) => add(request, 1),
  async (request) => add(request, 2),
  async (request) => add(request, 3),
  async (request) => add(request, 4),
  async (request) => add(request, 5),
  async (request) => add(request, 6),
  async (request) => add(request, 7),
  async (request) => add(request, 8),
  async (request) => add(request, 9),
  async (request) => add(request, 10),
]

export const effectPromising = [
  (n) => Effect.promise(async () => n + 1),
  (n) => Effect.promise(async () => n + 2),
  (n) => Effect.promise(async () => n + 3),
  (n) => Effect.promise(async () => n + 4),
  (n) => Effect.promise(async () => n + 5),
  (n) => Effect.promise(async () => n + 6),
  (n) => Effect.promise(async () => n + 7),
  (n) => Effect.promise(async () => n + 8),
  (n) => Effect.promise(async () => n + 9),
  (n) => Effect.promise(async () => n + 10),
]

export const orpcMiddleware = [
  async ({ context, next }) => await next({ context: { n: context.n + 1 } }),
  async ({ context, next }) => await next({ context: { n: context.n + 2 } }),
  async ({ context, next }) => await next({ context: { n: context.n + 3 } }),
  async ({ context, next }) => await next({ context: { n: context.n + 4 } }),
  async ({ context, next }) => await next({ context: { n: context.n + 5 } }),
  async ({ context, next }) => await next({ context: { n: context.n + 6 } }),
  async ({ context, next }) => await next({ context: { n: context.n + 7 } }),
  async ({ context, next }) => await next({ context: { n: context.n + 8 } }),
  async ({ context, next }) => await next({ context: { n: context.n + 9 } }),
  async ({ context, next }) => await next({ context: { n: context.n + 10 } }),
]

export const trpcMiddleware = [
  async ({ ctx, next }) => await next({ ctx: { n: ctx.n + 1 } }),
  async ({ ctx, next }) => await next({ ctx: { n: ctx.n + 2 } }),
  async ({ ctx, next }) => await next({ ctx: { n: ctx.n + 3 } }),
  async ({ ctx, next }) => await next({ ctx: { n: ctx.n + 4 } }),
  async ({ ctx, next }) => await next({ ctx: { n: ctx.n + 5 } }),
  async ({ ctx, next }) => await next({ ctx: { n: ctx.n + 6 } }),
  async ({ ctx, next }) => await next({ ctx: { n: ctx.n + 7 } }),
  async ({ ctx, next }) => await next({ ctx: { n: ctx.n + 8 } }),
  async ({ ctx, next }) => await next({ ctx: { n: ctx.n + 9 } }),
  async ({ ctx, next }) => await next({ ctx: { n: ctx.n + 10 } }),
]
