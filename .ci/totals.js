// Takes pairs of a vitest report and the exit code of the command that should have written it. Prints the totals.
import { existsSync, readFileSync } from 'node:fs'

let passed = 0
let failed = 0
const args = process.argv.slice(2)
while (args.length) {
  const [path, status] = args.splice(0, 2)
  const { numPassedTests = 0, numFailedTests = 0 } = existsSync(path) ? JSON.parse(readFileSync(path, 'utf8')) : {}
  passed += numPassedTests
  // The build, the linter, the type checker and the coverage threshold can each fail with no test failing.
  failed += Math.max(numFailedTests, status === '0' ? 0 : 1)
}
console.log(`${passed} passed, ${failed} failed`)
process.exitCode = failed ? 1 : 0
