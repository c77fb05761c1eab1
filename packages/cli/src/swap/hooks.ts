// The module that `module.register` loads on Node's thread for hooks.
import type { InitializeHook, ResolveFnOutput, ResolveHook } from 'node:module'
import { Journal } from '@ware/core/internal'
import { AccountWriter } from './account.js'
import { type ImportSettings, Imports } from './imports.js'

let imports: Imports

/** Is given the settings by the thread that registers this. */
export const initialize: InitializeHook<ImportSettings> = (settings) => {
  imports = new Imports(settings, new AccountWriter(Journal.in(settings.journals)))
}

export const resolve: ResolveHook = async (specifier, context, next): Promise<ResolveFnOutput> =>
  imports.resolveOwn(specifier, context.parentURL) ?? imports.redirect(await next(specifier, context))
