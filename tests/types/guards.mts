import { type GuardOptions, type Pipeline, pipeline, refuse } from '@ware/core'
import { toHandler } from '@ware/core/connect'
import { fromStep } from '@ware/core/koa'
import { observe } from '@ware/core/observe'
import { same } from './same.cjs'

interface User {
  isAdmin?: boolean
}
declare function findUser(token: string): Promise<User | undefined>

const maybe = pipeline<User | undefined, { open: boolean }>({ name: 'account' })
const env = { open: true }

// A type predicate narrows, whether it is written or inferred, and the pipeline stays synchronous.
same<User>()(maybe.guard((user): user is User => Boolean(user)).runSync(undefined, { env }), true)
same<User>()(maybe.guard((user) => user !== undefined).runSync(undefined, { env }), true)
same<User | undefined>()(maybe.guard((user, { env }) => env.open && user?.isAdmin).runSync({}, { env }), true)

const waiting = maybe.guard(async (user) => user !== undefined, { message: 'Sign in', status: 401, timeout: 100 })
same<Promise<User | undefined>>()(waiting.run({}, { env }), true)
// @ts-expect-error: it is asynchronous
waiting.runSync({}, { env })

maybe.guard((user) => user?.isAdmin || refuse('Admins only'))
maybe.guard(() => false as const)
maybe.guard(() => refuse())
// @ts-expect-error: a user is never `true`
maybe.guard((user) => user)
// @ts-expect-error: nor is nothing
maybe.guard(async () => {})
// @ts-expect-error: a status is a number
maybe.guard(() => true, { status: '401' })

const signedIn = pipeline<string>().use(async (token) => (await findUser(token)) ?? refuse('Sign in', { status: 401 }))
same<Promise<User>>()(signedIn.run('token'), true)

export const guarded = <Value,>(steps: Pipeline<Value>, test: (value: Value) => boolean, options: GuardOptions) =>
  steps.guard(test, options)

toHandler(() => {}, { timeout: 100 })
fromStep(() => {}, { timeout: 100, abortOnClose: true })
observe((event) => event.type === 'run:start' && same<string | undefined>()(event.name, true))
