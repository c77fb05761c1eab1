import { readFileSync } from 'node:fs'
import { observe } from '@ware/core/observe'
import { describe, expect, test } from 'vitest'
import { parseCorpus, players } from './replay.js'

describe.each(Object.entries(players))('%s', (flavour, play) => {
  const scenarios = parseCorpus(readFileSync(new URL(`corpus/${flavour}.jsonl`, import.meta.url), 'utf8'))

  test('has 200 scenarios', () => {
    expect(scenarios).toHaveLength(200)
  })

  test.each(scenarios.map((scenario, index) => [index + 1, scenario]))('line %i', async (_line, scenario) => {
    expect(await play(scenario)).toEqual(scenario.trace)
  })

  test('gives the same traces while it is observed, and ends every run and step that it starts', async () => {
    const counts = new Map()
    const stop = observe(({ type }) => counts.set(type, (counts.get(type) ?? 0) + 1))
    try {
      for (const scenario of scenarios) expect(await play(scenario)).toEqual(scenario.trace)
    } finally {
      stop()
    }
    expect(counts.get('run:start')).toBeGreaterThanOrEqual(200)
    expect(counts.get('run:end')).toBe(counts.get('run:start'))
    expect(counts.get('step:end') + counts.get('step:fail')).toBe(counts.get('step:start'))
  })
})
