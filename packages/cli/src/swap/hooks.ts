// The module that `module.register` loads on the thread for hooks, where Node has no `registerHooks`.
import type { InitializeHook, ResolveFnOutput, ResolveHook } from 'node:module'
import { Journal } from './journal.js'
import { Originals } from './originals.js'
import type { Settings } from './settings.js'

let originals: Originals

/** Is given the settings by the thread that registers this. */
export const initialize: InitializeHook<Settings> = ({ journals }) => {
  originals = new Originals(new Journal(journals))
}

/** Leads an `import` of an original to its stand-in. */
export const resolve: ResolveHook = async (specifier, context, next): Promise<ResolveFnOutput> =>
  originals.redirect(await next(specifier, context))
