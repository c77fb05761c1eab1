import { comparePairs } from '../measure.js'
import { rivalCases } from '../rivals/cases.js'

// Some of these peers are slow, so there are fewer runs than elsewhere.
console.log(JSON.stringify(await comparePairs(rivalCases, { runs: 100, warmUpRuns: 10_000 })))
