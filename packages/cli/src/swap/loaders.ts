import Module, { type ResolveFnOutput } from 'node:module'
import { pathToFileURL } from 'node:url'
import { types } from 'node:util'
import { attempt } from '@ware/core/internal'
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
  _resolveFilename(request: string, parent: unknown, isMain: boolean, options?: { conditions?: unknown }): string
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
  /** Is told of an ES module whose imports have passed no hook. */
  onUnseenImports(file: string): void
}

const loaders = Module as unknown as Loaders

export function hookRequire({ replace, wrapperOf, onUnseenImports }: RequireHooks): void {
  const { prototype } = loaders
  const { load } = prototype
  prototype.load = function (file) {
    const exports = replace(file)
    if (exports) return void Object.assign(this, { exports, filename: file, loaded: true })
    const wrap = wrapperOf(file)
    // Up to Node 22, `import` gets the exports as they were before `load` returned.
    if (wrap) {
      this._compile = (...args) => {
        prototype._compile.apply(this, args)
        this.exports = wrap(this.exports)
      }
    }
    load.call(this, file)
    // Not `this.exports`, which some modules make a getter.
    const loaded = Object.getOwnPropertyDescriptor(this, 'exports')?.value
    if (!loaders.registerHooks && types.isModuleNamespaceObject(loaded)) onUnseenImports(file)
    // Not every version compiles an ES module through `_compile`.
    if (wrap) this.exports = wrap(this.exports)
  }
}

export function hookImport(settings: ImportSettings, account: AccountWriter): void {
  if (!loaders.registerHooks) {
    // Node's permission model may deny the thread that this needs.
    attempt(() => loaders.register(pathToFileURL(inDist('hooks.js')), { data: settings }))
    return
  }
  const imports = new Imports(settings, account)
  loaders.registerHooks({
    resolve(specifier, context, next) {
      if ([...context.conditions].includes('import')) {
        return imports.resolveOwn(specifier, context.parentURL) ?? imports.redirect(next(specifier, context))
      }
      return process.versions.pnp ? withoutConditions(() => next(specifier, context)) : next(specifier, context)
    },
  })
}

/** Once there is a hook, Node gives its resolver for `require` one more option. Yarn 4.9 and earlier throw on that. */
function withoutConditions<Result>(resolve: () => Result): Result {
  const resolveFilename = loaders._resolveFilename
  loaders._resolveFilename = (request, parent, isMain, { conditions: _, ...options } = {}) =>
    resolveFilename.call(loaders, request, parent, isMain, Object.keys(options).length ? options : undefined)
  try {
    return resolve()
  } finally {
    loaders._resolveFilename = resolveFilename
  }
}
