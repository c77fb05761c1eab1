// What `ware adopt` stores in a project, in format 1. Projects have committed these, so every later release must open
// them: never change this file. A new format gets a file of its own.

export const TARBALL = 'ware-trough-0.0.0-0123abcd.tgz'

export const DROP_IN = {
  name: 'trough',
  version: '0.0.0',
  private: true,
  ware: { format: 1, flavour: '@ware/trough-compat', replaces: '1.x || 2.x' },
}

const FILE = `file:./vendor/${TARBALL}`

/** For each manager, what package.json and pnpm-workspace.yaml gain for a dependency's trough. */
export const STORED = {
  npm: { manifest: { devDependencies: { trough: FILE }, overrides: { trough: '$trough' } } },
  pnpm: { yaml: `overrides:\n  trough: ${FILE}\n` },
  'Yarn 1': { manifest: { resolutions: { trough: FILE } } },
  'Yarn Berry': { manifest: { resolutions: { trough: FILE } } },
  Bun: { manifest: { resolutions: { trough: FILE } } },
}

/** The same for the trough of `uses-trough` 1.0.0, beside a version that is left alone. */
export const STORED_BESIDE_UNMATCHED = {
  npm: { manifest: { devDependencies: { trough: FILE }, overrides: { 'trough@1.x || 2.x': '$trough' } } },
  pnpm: { yaml: `overrides:\n  uses-trough@1.0.0>trough: ${FILE}\n` },
  'Yarn 1': { manifest: { resolutions: { '**/uses-trough/trough': FILE } } },
  'Yarn Berry': { manifest: { resolutions: { 'uses-trough@npm:1.0.0/trough': FILE } } },
  Bun: { manifest: { resolutions: { 'uses-trough/trough': FILE } } },
}
