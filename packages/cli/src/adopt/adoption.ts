import type { Copy, Survey } from '../project/copies.js'
import { type Manifest, manifestIn } from '../project/manifest.js'
import type { Workspace } from '../project/workspace.js'
import type { Manager } from './manager.js'
import type { Stored } from './stored.js'

/** A project as `ware adopt` or `ware remove` finds it. */
export interface Adoption extends Workspace {
  manager: Manager
  found: Survey
  stored: Stored
}

/** Whether `ware adopt` puts this release's drop-in in a copy's place. */
export function isReplaceable({ kind }: Copy): boolean {
  return kind === 'original' || kind === 'drop-in'
}

/** The manifest of one of the user's own packages, as it is without ware. */
export function ownManifest({ stored }: Pick<Adoption, 'stored'>, folder: string): Manifest {
  return stored.files.get(manifestIn(folder))?.own as Manifest
}
