import { fasterPeerCases, flavourCases, keepLastEvent, nativeCases, observedCases } from '../cases.js'
import { comparePairs } from '../measure.js'

const inGroup = (group, cases) => cases.map((row) => ({ ...row, group }))

const unobserved = await comparePairs([
  ...inGroup('flavours', flavourCases),
  ...inGroup('faster', fasterPeerCases),
  ...inGroup('native', nativeCases),
])

const stopObserving = keepLastEvent()
const observed = await comparePairs(inGroup('observed', observedCases))
const lastEvent = stopObserving()
if (observed.length > 0 && lastEvent?.type !== 'run:end') throw new Error('The listener saw no run')

console.log(JSON.stringify([...unobserved, ...observed]))
