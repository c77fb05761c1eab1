import { types } from 'node:util'
import { attempt, isObject } from '@ware/core/internal'
import { isMainEntry, ownerOf } from './owners.js'

/** A loaded copy of a package. */
export interface WrappedCopy {
  version: string
  folder: string
  format: 'commonjs' | 'module'
}

/** How to see, or to replace, the exports of each copy of a package that a thread loads. */
export interface PackageWrapper {
  /** The name in the package's own manifest, so that an alias is found too. */
  name: string
  /** The named exports of an ES module that `wrap` may replace. */
  exports: string[]
  /**
   * Is called once for each copy, after its main entry has run and before its importer sees it. For CommonJS it gets
   * `module.exports`, and gives the new one. For an ES module it gets the namespace, and gives an object with
   * replacements. If it gives `undefined`, or throws, nothing is replaced.
   */
  // biome-ignore lint/suspicious/noExplicitAny: only the wrapper knows what its package exports
  wrap(exports: any, copy: WrappedCopy): unknown
}

/** The one of `wrappers` whose package has `file` as its main entry. */
export function wrapperFor<Wrapper extends { name: string }>(file: string, wrappers: Wrapper[]): Wrapper | undefined {
  const owner = ownerOf(file)
  return owner && wrappers.find(({ name }) => name === owner.manifest.name && isMainEntry(file, owner))
}

/** So that `import` and `require` of one module give the same. */
const wrapped = new WeakMap<object, unknown>()

/** What a program gets in place of the exports of `file`. */
export function wrapExports(file: string, exports: unknown, wrappers: PackageWrapper[]): unknown {
  const wrapper = wrapperFor(file, wrappers)
  const owner = ownerOf(file)
  if (!wrapper || !owner || !isObject(exports)) return exports
  if (!wrapped.has(exports)) {
    const format = types.isModuleNamespaceObject(exports) ? 'module' : 'commonjs'
    const copy = { version: String(owner.manifest.version), folder: owner.folder, format } as const
    const given = attempt(() => wrapper.wrap(exports, copy))
    const result = !isObject(given) ? exports : format === 'module' ? namespaceWith(exports, given) : given
    wrapped.set(exports, result).set(result, result)
  }
  return wrapped.get(exports)
}

function namespaceWith(namespace: object, replacements: object): object {
  return Object.assign(Object.create(null, { [Symbol.toStringTag]: { value: 'Module' } }), namespace, replacements)
}
