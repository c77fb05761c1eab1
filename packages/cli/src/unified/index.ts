// All that the profiler knows of unified is in this folder.
import type { Tracker } from '../profile/thread/tracker.js'
import type { PackageWrapper } from '../swap/wrappers.js'
import { Documents } from './documents.js'
import { Plugins } from './plugins.js'
import { type Processor, Processors } from './processors.js'
import { Runs } from './runs.js'

const KNOWN_MAJORS = [9, 10, 11]

/** Gives unified's parsing, stringifying and set-up rows of their own, and each call its plugin and its document. */
export function profileUnified(tracker: Tracker, cwd: string): PackageWrapper {
  const documents = new Documents(tracker, cwd)
  const plugins = new Plugins(tracker)
  const runs = new Runs(tracker, plugins, documents)
  const processors = new Processors({ tracker, plugins, documents, runs })
  tracker.planner = (run, values) => runs.plan(run, values)

  return {
    name: 'unified',
    exports: ['unified'],
    wrap(exports, { version, format }) {
      const major = Number.parseInt(version, 10)
      const root: unknown = format === 'module' ? exports.unified : exports
      if (!KNOWN_MAJORS.includes(major) || !isProcessor(root)) {
        const missing = "parsing, stringifying and set-up have no rows, and steps do not have their plugins' names"
        tracker.scribe.note(
          `ware does not know unified ${version}, so ${missing}. It knows ${KNOWN_MAJORS.join(', ')}.`,
        )
        return undefined
      }
      // The first look at a function is slow. Better now than in the midst of the first document.
      tracker.aside(() => tracker.recorder.rows.placeOf(root, 0))
      if (major === 11) return processors.patchClass(Object.getPrototypeOf(root))
      const unified = processors.patchClosures(root)
      return format === 'module' ? { unified } : unified
    },
  }
}

function isProcessor(value: unknown): value is Processor {
  return typeof value === 'function' && Array.isArray((value as Processor).attachers)
}
