import { join } from 'node:path'
import { describe, expect, test } from 'vitest'
import { folderWith, node, outputOf, root } from './support.js'

test('steps for all five libraries work in one pipeline', async () => {
  expect(await outputOf(node([join(root, 'examples/five-libraries/main.js')]))).toBe(
    'c-17 paid 21.00 for tea and mug\nNothing to pay\nFailed: Unknown product\n',
  )
})

test('its profile names each part after its library', async () => {
  const { stderr } = await node(['--import', '@ware/core/profile', join(root, 'examples/five-libraries/main.js')])
  const names = stderr.split('\n').map((line) => line.split('  ')[0])
  expect(names).toEqual(expect.arrayContaining(['trough', 'warewolf', 'myddle', 'payment', 'rippleware']))
})

describe.concurrent('the remark example', () => {
  const text = '# Café\r\n\r\n1) one\r\n'
  const utf16 = Buffer.from(`\ufeff${text}`, 'utf16le')
  const folder = folderWith({
    'utf-8.md': text,
    'with a mark.md': `\ufeff${text}`,
    'utf-16le.md': utf16,
    'utf-16be.md': Buffer.from(utf16).swap16(),
    'latin-1.md': Buffer.from(text, 'latin1'),
    'no-mark.md': Buffer.from('# Title', 'utf16le'),
    'empty.md': '',
    'front-matter.md': '---\ntags: [a]\n---\n',
  })
  // As under `npm start` from that folder.
  const start = (...args) => node(['examples/remark/main.js', ...args], root, { INIT_CWD: folder })

  test('profiles remark on the manual, in a report that fits a screen', async () => {
    const terminal = 'data:text/javascript,process.stderr.columns = 80'
    const { status, stdout, stderr } = await node(['--import', terminal, 'examples/remark/main.js'], root)
    const lines = `${stdout}${stderr}`.trimEnd().split('\n')
    expect(status).toBe(0)
    expect(stderr).toMatch(/^remarkParse \(parse\) .* docs\/.*\.md$[\s\S]*^slowest documents .*\ndocs\//m)
    expect(lines.length).toBeLessThanOrEqual(24)
    expect(lines.filter((line) => line.length > 80 && !line.startsWith('first call'))).toEqual([])
  })

  test('on a file, prints the result, then the lint messages, then the profile', async () => {
    const { status, stdout, stderr } = await start(join(root, 'examples/remark/sample.md'))
    expect(status).toBe(0)
    expect(stdout).toContain('* [Birds seen](#birds-seen)')
    expect(stdout).toContain('| Wren       |     3 |')
    expect(stderr).toMatch(
      /no-undefined-references[\s\S]*\nware profile: [\s\S]*\nremarkParse \(parse\) +remark-parse\/lib/,
    )
  })

  test.each(['utf-8.md', 'with a mark.md', 'utf-16le.md', 'utf-16be.md'])('reads %s', async (file) => {
    const { status, stdout, stderr } = await start(file)
    expect([status, stdout]).toEqual([0, '# Café\n\n1. one\n'])
    expect(stderr).toContain(`${file}\n3:2 warning`)
  })

  test.each([
    ['empty.md', ''],
    ['front-matter.md', '---\ntags: [a]\n---\n'],
  ])('leaves %s as it is', async (file, stdout) => {
    expect(await start(file)).toMatchObject({ status: 0, stdout })
  })

  test.each([
    [['missing.md'], 'Cannot read "missing.md": there is no such file.'],
    [['empty.md/a'], 'Cannot read "empty.md/a": not a directory.'],
    [['.'], 'Cannot read ".": it is a folder.'],
    [['latin-1.md'], 'Cannot read "latin-1.md": it is not UTF-8 text. Save it as UTF-8, and try again.'],
    [['no-mark.md'], 'Cannot read "no-mark.md": it is not UTF-8 text. Save it as UTF-8, and try again.'],
    [['a.md', 'b.md'], 'Usage: npm start -- FILE, with one Markdown file'],
  ])('%j gets one line and a failing exit code', async (args, line) => {
    expect(await start(...args)).toEqual({ status: 1, stdout: '', stderr: `${line}\n` })
  })
})
