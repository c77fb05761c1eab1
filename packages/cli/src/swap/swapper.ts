import { createRequire } from 'node:module'
import { getShared, Journal } from '@ware/core/internal'
import { Detector } from '../detect/detector.js'
import type { Api } from '../detect/stand-ins.js'
import { inDist } from '../dist.js'
import { startProfiling } from '../profile/start.js'
import { AccountWriter, type LoadedCopy } from './account.js'
import { hookImport, hookRequire } from './loaders.js'
import { withOneRequire } from './node-options.js'
import { copyAt, swapFor } from './originals.js'
import { ownerOf } from './owners.js'
import { Scout } from './scout.js'
import type { Settings } from './settings.js'
import { type PackageWrapper, wrapExports, wrapperFor } from './wrappers.js'

/** Where a program's modules run: the thread itself, or a vm in it, as under Vitest's vm pools. */
export interface Realm {
  global: typeof globalThis
  require(path: string): Api
}

/** Swaps the originals in one thread. */
export interface Swapper {
  /** What the module at a URL from `standInUrl` exports. */
  standInAt(url: string, realm: Realm): Api
  wrapExports(file: string, exports: unknown): unknown
}

const OWN_REALM: Realm = { global: globalThis, require: createRequire(import.meta.url) }

/** From now on, `require` and `import` give stand-ins. A thread that cannot report to the launcher is left as it is. */
export function startSwapping({ journals, profile }: Settings): Swapper | undefined {
  const journal = Journal.in(journals)
  const account = new AccountWriter(journal)
  if (!account.begin()) return undefined

  const scout = new Scout(account)
  const detector = profile ? undefined : new Detector(account)
  const wrappers: PackageWrapper[] = profile ? startProfiling(profile, journal) : []
  const standIns = new WeakMap<object, Map<string, Api>>()
  let hasMetNext = false

  /** The drop-in runs in the program's realm, so that its errors, arrays and promises are instances of the program's. */
  function standInFor(copy: LoadedCopy, realm: Realm): Api {
    const inRealm = standIns.get(realm.global) ?? new Map<string, Api>()
    standIns.set(realm.global, inRealm)
    if (!inRealm.has(copy.folder)) {
      account.add('copy', copy)
      if (realm.global !== globalThis) shareCoreWith(realm.global)
      const dropIn = realm.require(inDist(`swapped/${copy.library}.cjs`))
      inRealm.set(copy.folder, detector?.watch(copy, dropIn, realm.global.Error) ?? dropIn)
    }
    return inRealm.get(copy.folder) as Api
  }

  function prepareForNext(): void {
    hasMetNext = true
    if (process.env.NODE_OPTIONS) process.env.NODE_OPTIONS = withOneRequire(process.env.NODE_OPTIONS)
  }

  scout.watchThread()
  hookRequire({
    replace(file) {
      scout.onLoad(file)
      if (!hasMetNext && ownerOf(file)?.manifest.name === 'next') prepareForNext()
      const swap = swapFor(file, account)
      return swap && standInFor(swap.copy, OWN_REALM)[swap.exported]
    },
    wrapperOf: (file) => wrapperFor(file, wrappers) && ((exports) => wrapExports(file, exports, wrappers)),
    onUnseenImports: (file) => scout.onUnseenImports(file),
  })
  hookImport({ journals, wrappers: wrappers.map(({ name, exports }) => ({ name, exports })) }, account)

  return {
    standInAt: (url, realm) => standInFor(copyAt(url), realm),
    wrapExports: (file, exports) => wrapExports(file, exports, wrappers),
  }
}

/** Copies of core find each other through their global, and this thread's observers must see the runs in a vm. */
function shareCoreWith(global: object): void {
  const shared = getShared()
  const key = Object.getOwnPropertySymbols(globalThis).find(
    (symbol) => Object.getOwnPropertyDescriptor(globalThis, symbol)?.value === shared,
  )
  if (key && !(key in global)) Reflect.set(global, key, shared)
}
