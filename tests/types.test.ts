import { readdirSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { expect, test } from 'vitest'
import { here, projectWith, typeCheck } from './support.js'

// The files in types/ assert with `Same` and `@ts-expect-error`. Each .mts file is also compiled as CommonJS.
const names = readdirSync(join(here, 'types'))
const files = Object.fromEntries(names.map((name) => [name, readFileSync(join(here, 'types', name), 'utf8')]))

const pair = '.use((count) => String(count)).use((text) => text.length)'
files['long.mts'] = `
  import { pipeline } from '@ware/core'
  import { same } from './same.cjs'
  same<number>()(pipeline<number>()${pair.repeat(50)}.runSync(1), true)`
const verbs = `
  .add({ size: ({ id }) => id.length })
  .when(({ size }) => size > 1, (job) => job)
  .around((job, next) => next({ ...job, began: 0 }))
  .hold((job, next) => next({ ...job, tx: '' }), (inside) => inside.use(({ tx }) => ({ id: tx })))
  .include(pipeline<{ id: string }>())`
files['long-with-every-verb.mts'] = `
  import { pipeline } from '@ware/core'
  import { same } from './same.cjs'
  same<Promise<{ id: string }>>()(pipeline<{ id: string }>()${verbs.repeat(20)}.run({ id: '' }), true)`
const addingAField = {
  use: (field, previous) => `.use((job) => ({ ...job, ${field}: job.${previous} }))`,
  add: (field, previous) => `.add({ ${field}: (job) => job.${previous} })`,
  around: (field, previous) => `.around((job, next) => next({ ...job, ${field}: job.${previous} }))`,
  hold: (field, previous) => `.hold((job, next) => next({ ...job, ${field}: job.${previous} }), (inside) => inside)`,
}
for (const [verb, stepFor] of Object.entries(addingAField)) {
  const steps = Array.from({ length: 100 }, (_, index) => stepFor(`field${index + 1}`, `field${index}`))
  files[`growing-by-${verb}.mts`] = `
    import { pipeline } from '@ware/core'
    import { same } from './same.cjs'
    pipeline<{ field0: number }>()${steps.join('')}.use((job) => same<number>()(job.field100, true))`
}
for (const [name, source] of Object.entries(files)) files[name.replace('.mts', '.cts')] = source
files['wrong.mts'] = `import { same } from './same.cjs'\nsame<number>()(1 as 1 | 'a', true)`

// With `--declaration`, an export whose type cannot be named is an error.
const checking = typeCheck(['--declaration', ...Object.keys(files)], projectWith(files)).then(({ stdout }) =>
  stdout.split(/\n(?! )/),
)

test.each(Object.keys(files).filter((name) => name !== 'wrong.mts'))('%s compiles', async (name) => {
  expect((await checking).filter((line) => line.startsWith(`${name}(`))).toEqual([])
})

test('the declarations themselves compile, and a wrong type is noticed', async () => {
  const others = (await checking).filter((line) => line && !Object.hasOwn(files, line.split('(')[0]))
  expect(others).toEqual([])
  expect(await checking).toContainEqual(expect.stringContaining('wrong.mts(2'))
})
