import { expect, test } from 'vitest'
import { cluesInCommand } from './clues.js'
import { withPreload } from './node-options.js'
import { explainClues } from './unseen.js'

const kept = { NODE_OPTIONS: withPreload('', { journals: '' }) }
const explained = (command, env) => explainClues(cluesInCommand(command, env), '/')

test.each([
  [['/usr/bin/bun', 'test'], kept, 'ran Bun'],
  [['sh', '-c', 'cd site && CI=1 deno task build'], kept, 'ran Deno'],
  [['turbo', 'run', 'build'], kept, 'add --force'],
  [['env', 'NODE_OPTIONS=--trace-warnings', 'next'], kept, 'replaced for "NODE_OPTIONS=--trace-warnings next"'],
  [['node', 'x'.repeat(500)], {}, 'x…"'],
])('%j is a cause', (command, env, cause) => {
  expect(explained(command, env)).toEqual([expect.stringContaining(cause)])
})

test.each([
  [['sh', '-c', 'NODE_OPTIONS="$NODE_OPTIONS --trace-warnings" next'], kept],
  [['node', 'bundle.js', 'bun', 'deno'], kept],
  [['git', 'log', 'node'], {}],
])('%j is none', (command, env) => {
  expect(explained(command, env)).toEqual([])
})

test('Turborepo is no cause once a task has run, and a few clues of a kind are enough', () => {
  const required = [...'abcde'].map((name) => ({ kind: 'required', file: `/${name}.js` }))
  const lines = explainClues([{ kind: 'turbo' }, { kind: 'turbo-task' }, ...required, { kind: 'vitest-vm' }], '/')
  expect(lines.map((line) => line.split(' ')[0])).toEqual(['a.js', 'b.js', 'c.js', "Vitest's"])
})
