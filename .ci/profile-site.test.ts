import { cpSync, mkdtempSync } from 'node:fs'
import { join } from 'node:path'
import { expect, test } from 'vitest'
import { snapshotOf } from '../tests/cli/support.js'
import { expectHangNamed, expectSlowPartsNamed, HANGS, pagesIn, plugins, profiled } from '../tests/planted.js'
import { folderWith, node, outputOf } from '../tests/support.js'
import { toolsFolder } from './tools.js'

// Astro 5 builds its pages with unified, on the original trough.
const tools = toolsFolder({ astro: '5.18.2' })
const build = [join(tools, 'node_modules/astro/astro.js'), 'build']
const env = { ASTRO_TELEMETRY_DISABLED: '1', ASTRO_DISABLE_UPDATE_CHECK: 'true' }
const page = 'src/pages/c.md'

/** It is inside the folder of the tools, so that it finds them as a site does. */
function site() {
  const folder = mkdtempSync(join(tools, 'site-'))
  const files = {
    'package.json': '{ "type": "module" }',
    'astro.config.mjs': `import remarkPlugins from './plugins.js'
      export default { markdown: { remarkPlugins } }`,
    'plugins.js': plugins,
    ...pagesIn('src/pages', 'md'),
  }
  cpSync(folderWith(files), folder, { recursive: true })
  return folder
}

test('Astro builds the same site, and the slow set-up and the slow page are named', async () => {
  const [plainSite, profiledSite] = [site(), site()]
  const [, outcome] = await Promise.all([
    outputOf(node(build, plainSite, env)),
    profiled([process.execPath, ...build], profiledSite, { env: { ...env, PLANT: 'slow' } }),
  ])
  const built = snapshotOf(join(plainSite, 'dist'))
  expect(built['e/index.html']).toContain('Page e')
  expect([outcome.ending, snapshotOf(join(profiledSite, 'dist'))]).toEqual([0, built])
  expectSlowPartsNamed(outcome, page)
  const names = outcome.profile.steps.map(({ name }) => name)
  expect(names).toEqual(expect.arrayContaining(['remarkCollectImages', 'rehypeHeadingIds', 'rehypeShiki']))
})

test.concurrent.each(HANGS)('in Astro, a planted %s is named while it hangs, and when it is ended', (...hang) =>
  expectHangNamed({ command: [process.execPath, ...build], folder: site(), page, listens: true, env }, hang),
)
