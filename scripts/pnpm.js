import { spawnSync } from 'node:child_process'
import { existsSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { fileURLToPath } from 'node:url'

export const root = fileURLToPath(new URL('..', import.meta.url))

const { packageManager } = JSON.parse(readFileSync(new URL('../package.json', import.meta.url), 'utf8'))

/** Runs the pinned pnpm through npx, so that only Node has to be installed. Exits when it fails. */
export function pnpm(args, { cwd = root, quiet = false } = {}) {
  const { status, error, stdout, stderr } = spawnSync('npx', ['-y', packageManager, ...args], {
    cwd,
    stdio: quiet ? 'pipe' : 'inherit',
    encoding: 'utf8',
    env: { ...process.env, TURBO_TELEMETRY_DISABLED: '1' },
    shell: process.platform === 'win32',
  })
  if (status === 0) return
  console.error(error ?? (quiet ? stdout + stderr : ''))
  process.exit(status ?? 1)
}

/** Installs what is missing, then has turbo build what has changed. A quiet build only says that it has begun. */
export function build(turboArgs, { quiet }) {
  const isCurrent = quiet && isInstalled()
  if (quiet)
    console.error(
      isCurrent ? 'Checking that the build is current…' : 'Installing and building. This takes a minute, once.',
    )
  if (!isCurrent) pnpm(['install', '--frozen-lockfile', '--config.confirmModulesPurge=false'], { quiet })
  pnpm(['exec', 'turbo', 'run', 'build', ...turboArgs], { quiet })
}

/** pnpm keeps a copy of the lockfile that it has installed. Asking pnpm itself takes seconds. */
function isInstalled() {
  const copy = join(root, 'node_modules/.pnpm/lock.yaml')
  return existsSync(copy) && readFileSync(copy).equals(readFileSync(join(root, 'pnpm-lock.yaml')))
}
