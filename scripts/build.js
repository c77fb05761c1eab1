// Installs what is missing, then builds every package that has changed. Arguments other than --quiet go to turbo.
import { build } from './pnpm.js'

const args = process.argv.slice(2)
build(
  args.filter((arg) => arg !== '--quiet'),
  { quiet: args.includes('--quiet') },
)
