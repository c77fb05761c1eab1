// The libraries that a user of the native API might pick instead, each against the verb that is most like it.
import { readFileSync } from 'node:fs'
import middy from '@middy/core'
import { call, os } from '@orpc/server'
import { initTRPC } from '@trpc/server'
import { Effect } from 'effect'
import { chain, contenders, promised } from '../contenders.js'
import { koaWrapping, promising, returning, wrapping } from '../steps.js'
import { effectPromising, middyBefore, orpcMiddleware, trpcMiddleware } from './steps.js'

// hono does not export this. It is what an app calls for each request, once the router has matched.
const { compose } = await import(new URL('compose.js', import.meta.resolve('hono')))

function versionOf(name) {
  return JSON.parse(readFileSync(new URL(`../node_modules/${name}/package.json`, import.meta.url), 'utf8')).version
}

function middyHandler() {
  const handler = middy()
    .use(middyBefore.map((before) => ({ before })))
    .handler(async (event) => event.n)
  return promised((n) => handler({ n }, {}))
}

function effectSync() {
  const operators = returning.map((step) => Effect.map(step))
  return (n, done) => done(null, Effect.runSync(Effect.succeed(n).pipe(...operators)))
}

function effectPromise() {
  const operators = effectPromising.map((step) => Effect.flatMap(step))
  return promised((n) => Effect.runPromise(Effect.succeed(n).pipe(...operators)))
}

function orpcProcedure() {
  const procedure = chain(os.$context(), 'use', orpcMiddleware).handler(({ context }) => context.n)
  return promised((n) => call(procedure, undefined, { context: { n } }))
}

function trpcProcedure() {
  const trpc = initTRPC.context().create()
  const sum = chain(trpc.procedure, 'use', trpcMiddleware).query(({ ctx }) => ctx.n)
  const createCaller = trpc.createCallerFactory(trpc.router({ sum }))
  return promised((n) => createCaller({ n }).sum())
}

function honoCompose() {
  const composed = compose(koaWrapping.map((middleware) => [[middleware]]))
  return (n, done) => composed({ n, req: {}, finalized: false }).then((context) => done(null, context.n), done)
}

const run = contenders.run(promising)
const around = contenders.run(wrapping, 'around')

export const rivalCases = [
  {
    name: 'runSync',
    ours: contenders.runSync(returning),
    peerName: `Effect ${versionOf('effect')}, runSync`,
    peer: effectSync(),
    also: 'Builds the effect for this input, and runs it on a new fiber. Checks at each operation whether to yield.',
  },
  {
    name: 'run',
    ours: run,
    peerName: `Effect ${versionOf('effect')}, runPromise`,
    peer: effectPromise(),
    also: 'The same, and suspends the fiber at each promise, where it can be interrupted.',
  },
  {
    name: 'run',
    ours: run,
    peerName: `middy ${versionOf('@middy/core')}`,
    peer: middyHandler(),
    also: 'Checks for an early response and for plugin hooks at each step. Calls a handler, with an abort signal.',
  },
  {
    name: 'around',
    ours: around,
    peerName: `oRPC ${versionOf('@orpc/server')}`,
    peer: orpcProcedure(),
    also: 'Merges a new context and looks for a tracer at each step. Prepares typed errors, and calls a handler.',
  },
  {
    name: 'around',
    ours: around,
    peerName: `tRPC ${versionOf('@trpc/server')}`,
    peer: trpcProcedure(),
    also: "Makes a caller, and finds the procedure by its path. Copies the call's options and merges a new context at each step. Calls a resolver.",
  },
  {
    name: 'around',
    ours: around,
    peerName: `hono ${versionOf('hono')}, compose`,
    peer: honoCompose(),
    also: 'Refuses a second `next()`, notes which handler is running, and checks each result for a response.',
  },
]
