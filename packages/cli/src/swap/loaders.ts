import Module, { type ResolveFnOutput } from 'node:module'
import { pathToFileURL } from 'node:url'
import { inDist } from '../dist.js'
import type { AccountWriter } from './account.js'
import { type ImportSettings, Imports } from './imports.js'

interface ResolveContext {
  conditions: Iterable<string>
  parentURL?: string
}

type SyncResolve = (specifier: string, context: ResolveContext) => ResolveFnOutput

interface CommonJsModule {
  exports: unknown
  load(file: string): void
  _compile(...args: unknown[]): void
}

/** The parts of `node:module` that are hooked into. */
interface Loaders {
  prototype: CommonJsModule
  register(url: URL, options: { data: ImportSettings }): void
  /** From Node 22.15. It needs no thread, and also sees the imports of an ES module that was required. */
  registerHooks?(hooks: {
    resolve(specifier: string, context: ResolveContext, next: SyncResolve): ResolveFnOutput
  }): void
}

/** What `require` does with a file. */
export interface RequireHooks {
  /** The exports to give without loading it, if any. */
  replace(file: string): unknown
  /** What turns its exports into those to give, if anything. It may be given its own result. */
  wrapperOf(file: string): ((exports: unknown) => unknown) | undefined
}

const loaders = Module as unknown as Loaders

export function hookRequire({ replace, wrapperOf }: RequireHooks): void {
  const { prototype } = loaders
  const { load } = prototype
  prototype.load = function (file) {
    const exports = replace(file)
    if (exports) return void Object.assign(this, { exports, filename: file, loaded: true })
    const wrap = wrapperOf(file)
    if (!wrap) return load.call(this, file)

    // Up to Node 22, `import` gets the exports as they were before `load` returned.
    this._compile = (...args) => {
      prototype._compile.apply(this, args)
      this.exports = wrap(this.exports)
    }
    load.call(this, file)
    // Not every version compiles an ES module that way.
    this.exports = wrap(this.exports)
  }
}

export function hookImport(settings: ImportSettings, account: AccountWriter): void {
  if (!loaders.registerHooks) {
    loaders.register(pathToFileURL(inDist('hooks.js')), { data: settings })
    return
  }
  const imports = new Imports(settings, account)
  loaders.registerHooks({
    resolve(specifier, context, next) {
      if (![...context.conditions].includes('import')) return next(specifier, context)
      return imports.resolveOwn(specifier, context.parentURL) ?? imports.redirect(next(specifier, context))
    },
  })
}
