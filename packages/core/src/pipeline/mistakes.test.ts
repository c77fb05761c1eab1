import { expect, test } from 'vitest'
import { thrownBy } from '../../../../conformance/support.js'
import { mark, pipeline } from '../index.js'

const steps = pipeline()
const other = pipeline().use(String)
const keep = (inside) => inside
const parse = () => {}
/** A pipeline as the first release makes it. */
const older = { [Symbol.for('ware.run')]: () => {} }

test.each([
  [() => steps.use(parse, other), '{ name, timeout } as the options of the step at index 0, not a pipeline. Check'],
  [() => steps.use(parse, [parse]), 'as the options of the step at index 0, not an array. Check'],
  [() => steps.use(parse, parse), 'not a function (parse). Check the spelling, and give one step to each call'],
  [() => steps.use(parse, { timout: 1 }), 'not an object { timout }. Check the spelling'],
  [() => steps.use(parse, new Map()), 'not an instance of Map.'],
  [() => steps.use(parse, undefined, other), 'nothing after the options of the step at index 0, not a pipeline. Give'],
  [() => other.use([parse]), 'a function or a pipeline as the step at index 1, not an array. Give one step'],
  [() => steps.around(other), 'not a pipeline. A wrapper is (value, next, context). For a pipeline, there are use'],
  [() => steps.catch(other), 'not a pipeline. A handler is (error, context).'],
  [() => steps.hold(other, keep), 'not a pipeline. A wrapper is'],
  [() => steps.hold(parse, other), 'a function as the body of the step at index 0, not a pipeline. Write it as'],
  [() => steps.hold(parse, parse), 'a pipeline from the body of the step at index 0, not undefined. Write it as'],
  [() => steps.hold(parse, keep, parse), 'as the options of the step at index 0'],
  [() => steps.include(parse), 'a pipeline to include at the step at index 0, not a function (parse). For a'],
  [() => steps.include(other, other), 'no second argument to include, at the step at index 0, not a pipeline.'],
  [() => steps.include(older), 'not of another. Upgrade every @ware/core to one release'],
  [() => steps.when(true, parse), 'a function as the test of the step at index 0, not boolean "true". A test is'],
  [() => steps.when(parse), 'a function or a pipeline as a branch of the step at index 0, not undefined.'],
  [() => steps.when(parse, parse, null), 'as a branch of the step at index 0, not null.'],
  [() => steps.when(parse, older), 'of the same release as a branch of the step at index 0, not of another.'],
  [() => steps.add([parse]), 'an object of steps as the step at index 0, not an array. Write it as { name: step }'],
  [() => steps.add(other), 'not a pipeline.'],
  [() => steps.add(new Map([['a', parse]])), 'not an instance of Map.'],
  [() => steps.add({ total: 5 }), 'as the field total of the step at index 0, not number "5".'],
  [() => steps.add({}).runSync([]), 'an object as the value of the step at index 0 (add), not an array. Put it'],
  [() => steps.add({}).runSync(null), 'not null.'],
  [() => pipeline(parse), '{ name } as the options of pipeline, not a function (parse). Add steps with use'],
  [() => pipeline({ name: 5 }), 'a string as the name of a pipeline, not number "5".'],
  [() => steps.guard(other), 'a function as the test of the step at index 0, not a pipeline. A test is'],
  [() => steps.guard(parse, 401), '{ name, timeout, message, status } as the options of the step at index 0'],
  [() => steps.guard(parse, parse), 'as the options of the step at index 0, not a function (parse).'],
  [() => steps.guard(parse, { status: 200 }), '400 to 599 as the status of the step at index 0, not number "200".'],
  [() => steps.guard(parse, { status: '401' }), 'as the status of the step at index 0, not string "401".'],
  [() => steps.guard(parse, { message: 401 }), 'a string as the message of the step at index 0, not number'],
  [() => steps.runSync(0, parse), 'not a function (parse). A run takes no callback'],
  [() => mark(parse, { takeNext: true }), 'as the marks, not an object { takeNext }. Check the spelling'],
  [() => mark(parse, { takesNext: 'true' }), 'a boolean as the mark takesNext, not string "true". Convert it'],
  [() => mark(parse, { name: 5 }), 'a string as the mark name, not number "5".'],
])('%s is refused', (action, message) => {
  expect(thrownBy(action)).toMatchObject({ code: 'WARE_INVALID_ARGUMENT', message: expect.stringContaining(message) })
})

test.each([
  [() => {}, 'options after the input of a run, not a function (anonymous). A run takes no callback'],
  [AbortSignal.abort(), 'not an instance of AbortSignal. Put the signal in braces'],
  [{ signal: new AbortController() }, 'not an instance of AbortController. Pass controller.signal'],
  [{ timeout: '5' }, 'as the timeout of a run, not string "5"'],
])('run refuses %o after its input', async (options, message) => {
  await expect(other.run(0, options)).rejects.toMatchObject({
    code: 'WARE_INVALID_ARGUMENT',
    message: expect.stringContaining(message),
  })
})

test('what may be meant stays allowed', async () => {
  for (const options of [undefined, null, {}, { name: 'text', note: 'mine' }]) {
    expect(steps.use(String, options).runSync(1)).toBe('1')
  }
  expect(await Promise.all([1, 2].map(other.run))).toEqual(['1', '2'])
  expect(await steps.use((value, context) => other.run(value, context)).run(1)).toBe('1')
  expect(await other.run(1, { note: 'mine' })).toBe('1')
})
