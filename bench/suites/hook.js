// What the hook for observers costs while nothing observes: the build, against a copy with the hook cut out.
import { observe } from '@ware/core/observe'
import { bundleText, load } from '../bundled.js'
import { comparePairs } from '../measure.js'

const whole = bundleText("export * from './contenders.js'; export * from './steps.js'", { platform: 'node' })
const cut = whole
  .replace(/\bshared\d*\.(watch|report)\b/g, '(void 0)')
  .replace(/(?<![.\w])reporter( [!=]== void 0|\?\.)/g, '(void 0)$1')
if (cut === whole || /\.(watch|report)\b/.test(cut)) throw new Error('The hook has changed, and cannot be cut out')

// A program that has observed once must be as fast afterwards.
observe(() => {})()

const [withHook, without] = [await load(whole), await load(cut)]
const pair = (name, make) => ({ name, ours: make(withHook), peer: make(without) })
const pairs = [
  pair('trough, returning steps', ({ contenders, returning }) => contenders.trough(returning)),
  pair('trough, callback steps', ({ contenders, callingBack }) => contenders.trough(callingBack)),
  pair('warewolf, callback mode', ({ contenders, counting }) => contenders.warewolf(counting)),
  pair('native runSync', ({ contenders, returning }) => contenders.runSync(returning)),
  pair('native around', ({ contenders, wrapping }) => contenders.run(wrapping, 'around')),
]
console.log(JSON.stringify(await comparePairs(pairs)))
