import { readFile } from 'node:fs/promises'
import { extname, join } from 'node:path'
import { expect, test } from 'vitest'
import { listen } from '../conformance/server.js'
import { rowsIn } from '../tests/profile-table.js'
import { node, outputOf, projectWith, root, run } from '../tests/support.js'
import { openPage, PLAYWRIGHT } from './chromium.js'
import { toolsFolder } from './tools.js'

const tools = toolsFolder({ node: '24', speedscope: '1.25.0', ...PLAYWRIGHT })
const viewer = join(tools, 'node_modules/speedscope/dist/release')
const trace = join(viewer, 'trace.json')
const types = { '.html': 'text/html', '.js': 'text/javascript', '.css': 'text/css' }

test.each([
  ['as it is', [], 'app.js:4'],
  ['under the permission model', ['--permission', '--allow-fs-read=*'], '(unknown)'],
])('on Node 24, %s, the step that computes after an await comes first', async (_name, flags, location) => {
  const folder = projectWith({
    'app.js': `import { stat } from 'node:fs/promises'
      import { pipeline } from '@ware/core'
      async function waits() { await stat('.') }
      async function computes() { await null; for (const end = Date.now() + 30; Date.now() < end; ); }
      await Promise.all(Array.from({ length: 20 }, () => pipeline().use(waits).use(computes).run()))`,
  })
  const args = [...flags, '--import', '@ware/core/profile', 'app.js']
  const { status, stderr } = await run(join(tools, 'node_modules/.bin/node'), args, folder)
  expect([status, rowsIn(stderr)]).toMatchObject([0, [{ name: 'computes', location }, { name: 'waits' }]])
})

// With PICTURE=docs/speedscope.png, this also makes the picture in the manual.
test('speedscope opens the trace of the remark example, and shows its plugins', async () => {
  await outputOf(
    node(['--import', '@ware/core/profile', 'build.js', 'sample.md'], join(root, 'examples/remark'), {
      WARE_TRACE: trace,
    }),
  )
  const origin = await listen(async ({ url }, response) => {
    const file = await readFile(join(viewer, url)).catch(() => undefined)
    response.writeHead(file ? 200 : 404, { 'content-type': types[extname(url)] ?? 'text/plain' }).end(file)
  })

  const page = await openPage(tools, { viewport: { width: 1280, height: 800 } })
  const complaints = []
  page.on('pageerror', (error) => complaints.push(error.message))
  // Its warnings about events that do not nest.
  page.on('console', (message) => /Tried to end|still open/.test(message.text()) && complaints.push(message.text()))
  await page.goto(`${origin}/index.html#profileURL=/trace.json`)

  // The flame chart is a canvas. This view lists the same frames as text, each name with its event's `args`.
  await page.getByText('Sandwich').click()
  const { traceEvents } = JSON.parse(await readFile(trace, 'utf8'))
  for (const [lane, plugin] of [
    [1, 'remark-toc'],
    [2, 'remark-lint-no-undefined-references'],
  ]) {
    if (lane > 1) await page.keyboard.press('n')
    await page.getByText(`${plugin} {`).waitFor()
    const shown = await page.locator('td').filter({ hasText: '"outcome"' }).allTextContents()
    const written = traceEvents.filter(({ ph, tid }) => ph === 'X' && tid === lane)
    expect(shown.sort()).toEqual(written.map(({ name, args }) => `${name} ${JSON.stringify(args)}`).sort())
  }
  expect(complaints).toEqual([])
  const clip = { x: 0, y: 0, width: 1280, height: 290 }
  if (process.env.PICTURE) await page.screenshot({ path: process.env.PICTURE, clip })
})
