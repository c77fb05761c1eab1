import { existsSync } from 'node:fs'
import { basename, dirname, resolve } from 'node:path'
import { type Library, libraryNamed } from '../libraries.js'
import type { Copy } from '../project/copies.js'
import { DEPENDENCY_FIELDS, type Manifest, manifestIn, parseFile, valueAt } from '../project/manifest.js'
import { readTextFile, type Source } from '../project/text-file.js'
import { pnpmFileIn, type Workspace } from '../project/workspace.js'
import { isWithin, pathFrom } from '../text.js'
import { parseTarballName } from '../vendor-name.js'
import type { Changes } from './changes.js'
import {
  type Entry,
  entriesIn,
  haveSameKeys,
  layoutBetween,
  SPECIFIER_FIELDS,
  withLayout,
  withRestored,
  withValue,
} from './entries.js'
import { type FileRecord, type Records, type Replaced, readRecords } from './record.js'
import { DEFAULT_FOLDERS, filesOfOurs } from './vendor.js'

/** One of the project's manifests, as it is now and as it was before any adoption. */
export interface StoredFile extends Source {
  /** The entries that lead to a drop-in now. */
  ours: Replaced[]
  /** Its text without them, or `undefined` if there was no such file. */
  earlier: string | undefined
  /** That text, parsed. */
  own: Manifest
}

/** What earlier runs of `ware adopt` left in a project, in any format. */
export interface Stored {
  /** The folders that hold drop-ins, or should. */
  folders: string[]
  /** By path. */
  files: Map<string, StoredFile>
}

/** Reads what is stored. The installed `copies` help to guess what format 1 replaced. */
export function readStored({ root, projects }: Workspace, copies: Copy[]): Stored {
  const sources = [...projects.map(manifestIn), pnpmFileIn(root)].map(readTextFile)
  const entries = sources.flatMap((source) => entriesIn(source.path, parseFile(source), SPECIFIER_FIELDS))
  const direct = entries.filter(libraryOf)
  const named = direct.map(({ path, value }) => dirname(resolve(dirname(path), value.replace(/^file:/, ''))))
  const usual = DEFAULT_FOLDERS.map((name) => resolve(root, name)).filter((folder) => filesOfOurs(folder).length)
  const folders = [...new Set([...named, ...usual])].filter((folder) => isWithin(root, folder))
  const records: Records = Object.assign({}, ...folders.map(readRecords))

  const files = sources.map(({ path, text }): StoredFile => {
    const record = records[pathFrom(root, path)]
    const here = entries.filter((entry) => entry.path === path)
    const ours = here.flatMap((entry) => {
      const recorded = record?.entries.find((each) => haveSameKeys(each, entry))
      if (libraryOf(entry)) return recorded ?? guess(entry, here, copies)
      // npm's overrides refer to the root's own dependency.
      if (!entry.value.startsWith('$')) return []
      const refersToOurs = here.some((other) => libraryOf(other) && `$${other.keys[1]}` === entry.value)
      return recorded ?? (refersToOurs ? guess(entry, here, copies) : [])
    })
    const restored = withLayout(withRestored({ path, text }, ours), record?.layout)
    const wasCreated = ours.length && !restored.trim() && (!record || record.created)
    const earlier = wasCreated || !existsSync(path) ? undefined : restored
    return { path, text, ours, earlier, own: parseFile({ path, text: restored }) }
  })
  return { folders, files: new Map(files.map((file) => [file.path, file])) }
}

function libraryOf({ value }: Entry): Library | undefined {
  return libraryNamed(parseTarballName(basename(value))?.library)
}

/** What was most likely there, for an entry that has no record. */
function guess(entry: Entry, beside: Entry[], copies: Copy[]): Replaced {
  const { path, keys } = entry
  const [field, asks] = keys
  if (!DEPENDENCY_FIELDS.some((each) => each === field)) return { keys, assumed: true }

  const library = libraryOf(entry) as Library
  const isReferredTo = beside.some(({ value }) => value === `$${asks}`)
  const dependents = copies.flatMap((copy) => copy.dependents).filter((dependent) => dependent.asks === asks)
  const servesOthers = !dependents.length || dependents.some(({ folder }) => folder !== dirname(path))
  if (field === 'devDependencies' && isReferredTo && servesOthers) return { keys, assumed: true }
  return { keys, was: `${asks === library.name ? '' : `npm:${library.name}@`}^${library.releases[0]}`, assumed: true }
}

/** A line for each value that is put back without a record of it. */
export function listAssumed(files: Iterable<Pick<StoredFile, 'path' | 'ours'>>, root: string): string[] {
  return [...files].flatMap(({ path, ours }) =>
    ours
      .filter(({ assumed }) => assumed)
      .map(({ keys, was }) => {
        const guessed =
          was === undefined ? `had no ${keys.join('.')}` : `had ${JSON.stringify(was)} as ${keys.join('.')}`
        return `Assumed: before ware, ${pathFrom(root, path)} ${guessed}.`
      }),
  )
}

/**
 * Plans for the manifests to hold `wanted` and no other entry of ours, and gives the records of that. `rename` follows
 * a tarball into any other place that names it.
 */
export function planEntries(
  { files }: Stored,
  wanted: Entry[],
  { root, changes, rename }: { root: string; changes: Changes; rename(text: string): string },
): Records {
  const records: Records = {}
  for (const file of files.values()) {
    const { path, ours, earlier } = file
    const here = wanted.filter((entry) => entry.path === path)
    if (!here.length) {
      changes.setText(path, earlier && rename(earlier))
      continue
    }
    // An entry that stays is changed where it stands.
    const dropped = ours.filter((old) => !here.some((entry) => haveSameKeys(entry, old)))
    const text = here.reduce(
      (text, { keys, value }) => withValue({ path, text }, keys, value),
      rename(withRestored(file, dropped)),
    )
    changes.setText(path, text)
    records[pathFrom(root, path)] = recordOf({ ...file, text, earlier: earlier && rename(earlier) }, here)
  }
  return records
}

function recordOf(file: StoredFile, wanted: Entry[]): FileRecord {
  // In the order of the file, which is the order in which they are read again.
  const entries = entriesIn(file.path, parseFile(file), SPECIFIER_FIELDS)
    .filter((entry) => wanted.some((each) => haveSameKeys(each, entry)))
    .map(({ keys }): Replaced => {
      const was = valueAt(file.own, keys)
      return file.ours.find((old) => haveSameKeys(old, { keys })) ?? (was === undefined ? { keys } : { keys, was })
    })
  if (file.earlier === undefined) return { entries, created: true }
  const layout = layoutBetween(withRestored(file, entries), file.earlier)
  return layout ? { entries, layout } : { entries }
}
