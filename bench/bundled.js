import { mkdtempSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { fileURLToPath, pathToFileURL } from 'node:url'
import { buildSync } from 'esbuild'

const here = fileURLToPath(new URL('.', import.meta.url))

/** The text of `source` with all that it imports from the builds. */
export function bundleText(source, options) {
  const { outputFiles } = buildSync({
    stdin: { contents: source, resolveDir: here },
    absWorkingDir: here,
    bundle: true,
    format: 'esm',
    write: false,
    logLevel: 'error',
    // The workspace's own tsconfig would lead to the source.
    tsconfigRaw: {},
    ...options,
  })
  return outputFiles[0].text
}

/** Loads a bundle as a module of its own, which shares no compiled code with any other. */
export async function load(text) {
  const folder = mkdtempSync(join(tmpdir(), 'ware-bench-'))
  try {
    writeFileSync(join(folder, 'bundle.mjs'), text)
    return await import(pathToFileURL(join(folder, 'bundle.mjs')))
  } finally {
    rmSync(folder, { recursive: true })
  }
}
