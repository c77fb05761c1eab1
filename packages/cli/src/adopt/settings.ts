import { join } from 'node:path'
import { Mistake } from '../mistake.js'
import { skimLines } from '../project/text-file.js'
import type { Adoption } from './adoption.js'
import type { ManagerId } from './manager.js'

/** A setting that no flag of the install can get past. */
interface Obstacle {
  id: ManagerId
  file: string
  line: RegExp
  /** What it does, and what to do about it. */
  says: string
  applies(adoption: Adoption, isAdopting: boolean): boolean
}

const FROZEN = {
  says: 'keeps the lockfile from being written. Take that line out while this command runs.',
  applies: () => true,
}

// pnpm 10 looks for the tarball in each member's folder, and pnpm 12 writes lockfiles that it then rejects.
const UNSHARED = {
  says: 'gives each member a lockfile, and pnpm cannot lock a local override in those. Take that line out, and install.',
  applies: ({ projects }: Adoption, isAdopting: boolean) => isAdopting && projects.length > 1,
}

const OBSTACLES: Obstacle[] = [
  { id: 'pnpm', file: 'pnpm-workspace.yaml', line: /^["']?sharedWorkspaceLockfile["']?\s*:\s*false/i, ...UNSHARED },
  { id: 'pnpm', file: '.npmrc', line: /^shared-workspace-lockfile\s*=\s*"?false/, ...UNSHARED },
  { id: 'yarn', file: '.yarnrc', line: /^"?--(\*\.|install\.)?(frozen|pure)-lockfile"?\s+"?true/, ...FROZEN },
  { id: 'bun', file: 'bunfig.toml', line: /^(install\.)?frozenLockfile\s*=\s*true/, ...FROZEN },
  {
    id: 'npm',
    file: '.npmrc',
    line: /^allow-file\s*=\s*"?none/,
    says: 'forbids local tarballs, and a drop-in is one. Take that line out.',
    applies: (_adoption, isAdopting) => isAdopting,
  },
]

/** Throws if the project has a setting under which the install cannot do its work. */
export function refuseSettings(adoption: Adoption, isAdopting: boolean): void {
  for (const { id, file, line, says, applies } of OBSTACLES) {
    if (id !== adoption.manager.id || !applies(adoption, isAdopting)) continue
    const index = skimLines(join(adoption.root, file)).findIndex((each) => line.test(each.trim()))
    if (index >= 0) throw new Mistake(`${file}:${index + 1} ${says}`)
  }
}
