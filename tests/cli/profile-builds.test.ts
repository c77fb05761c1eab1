import { join } from 'node:path'
import { describe, expect, test } from 'vitest'
import { expectHangNamed, expectSlowPartsNamed, HANGS, PAGES, pagesIn, plugins, profiled } from '../planted.js'
import { here, node, projectWith } from '../support.js'
import { snapshotOf } from './support.js'

const installed = (path) => join(here, 'node_modules', path)

const BUILDS = {
  'a plain script': {
    extension: 'md',
    command: ['build.js'],
    files: {
      'build.js': `import { mkdirSync, readFileSync, writeFileSync } from 'node:fs'
        import rehypeStringify from 'rehype-stringify'
        import { remark } from 'remark'
        import remarkGfm from 'remark-gfm'
        import remarkRehype from 'remark-rehype'
        import plugins from './plugins.js'
        const processor = remark().use(remarkGfm).use(plugins).use(remarkRehype).use(rehypeStringify)
        mkdirSync('out')
        for (const name of ${JSON.stringify(PAGES)}) {
          const path = 'docs/' + name + '.md'
          writeFileSync('out/' + name, String(await processor.process({ path, value: readFileSync(path) })))
        }`,
    },
  },
  'remark-cli': {
    extension: 'md',
    command: [installed('remark-cli/cli.js'), 'docs', '--output', 'out', '--quiet'],
    files: {
      'out/empty': '',
      '.remarkrc.js': `import plugins from './plugins.js'
        export default { plugins: ['remark-gfm', 'remark-preset-lint-recommended', ...plugins] }`,
    },
  },
  'Vite with MDX': {
    extension: 'mdx',
    listens: true,
    command: [installed('vite/bin/vite.js'), 'build', '--logLevel', 'error', '--configLoader', 'native'],
    files: {
      'main.js': PAGES.map((name) => `export { default as ${name} } from './docs/${name}.mdx'`).join('\n'),
      'vite.config.js': `import mdx from '@mdx-js/rollup'
        import remarkGfm from 'remark-gfm'
        import plugins from './plugins.js'
        export default {
          plugins: [mdx({ remarkPlugins: [remarkGfm, ...plugins] })],
          build: { outDir: 'out', lib: { entry: 'main.js', formats: ['es'], fileName: 'site' }, rollupOptions: { external: /^react/ } },
        }`,
    },
  },
}

describe.each(Object.entries(BUILDS))('%s', (_name, { extension, command, files, listens }) => {
  const page = `docs/c.${extension}`
  const site = () => projectWith({ 'plugins.js': plugins, ...pagesIn('docs', extension), ...files })

  test('gives the same output, and the slow set-up and the slow page are named', async () => {
    const [plainSite, profiledSite] = [site(), site()]
    const [plain, outcome] = await Promise.all([
      node(command, plainSite),
      profiled([process.execPath, ...command], profiledSite, { env: { PLANT: 'slow' } }),
    ])
    const built = snapshotOf(join(plainSite, 'out'))
    expect(Object.values(built).join()).toContain('Page e')
    expect(snapshotOf(join(profiledSite, 'out'))).toEqual(built)
    expect([outcome.ending, outcome.stdout, outcome.stderr.split('\nware profile: ')[0]]).toEqual([
      0,
      plain.stdout,
      plain.stderr,
    ])
    expectSlowPartsNamed(outcome, page)
  })

  test.concurrent.each(HANGS)('a planted %s is named while it hangs, and when it is ended', (...hang) =>
    expectHangNamed({ command: [process.execPath, ...command], folder: site(), page, listens }, hang),
  )
})
