import fc from 'fast-check'
import { expect, test } from 'vitest'
import { parse, stringify } from 'yaml'
import { removeFromJson, setInJson } from './edit-json.js'
import { removeFromYaml, setInYaml } from './edit-yaml.js'
import { layoutBetween, withLayout, withRestored, withValue } from './entries.js'

test.each([
  ['{}', '{"o": {"k": "v"}}'],
  ['{"a":1}', '{"a":1,"o":{"k":"v"}}'],
  ['{ "a": 1 }', '{ "a": 1, "o": { "k": "v" } }'],
  ['{ "o": null }', '{ "o": { "k": "v" } }'],
  ['{ "o": { "k": "old" } }', '{ "o": { "k": "v" } }'],
  ['{ "o": { "k": "\\u0076" } }', '{ "o": { "k": "\\u0076" } }'],
  ['{ "o": 1, "o": { "a": 1 } }', '{ "o": 1, "o": { "a": 1, "k": "v" } }'],
  ['{\n  "o": {\n    "a": [1,2] // Why\n  }\n}', '{\n  "o": {\n    "a": [1,2], // Why\n    "k": "v"\n  }\n}'],
  ['{\n  "o": {\n    "a": 1,\n  },\n}', '{\n  "o": {\n    "a": 1,\n    "k": "v",\n  },\n}'],
  ['{\n  "o": {\n    "a": 1 /* Why */,\n  }\n}', '{\n  "o": {\n    "a": 1 /* Why */,\n    "k": "v",\n  }\n}'],
  ['{ "o": { "a": 1 // Why\n} }', '{ "o": { "a": 1, // Why\n"k": "v"\n} }'],
  ['{ "o": { // None yet\n} }', '{ "o": { // None yet\n"k": "v"\n} }'],
])('JSON: %j', (before, after) => {
  expect(setInJson(before, ['o', 'k'], 'v')).toBe(after)
})

test.each([
  ['', 'o:\n  k: v\n'],
  ['# Only this', '# Only this\no:\n  k: v\n'],
  ['a:\n    - b # Why\n\n# End\n', 'a:\n    - b # Why\no:\n    k: v\n\n# End\n'],
  ['o:\r\n  a: "1" # Why\r\nb: 2\r\n', 'o:\r\n  a: "1" # Why\r\n  k: v\r\nb: 2\r\n'],
  ['o: # None yet\nb: 2\n', 'o: # None yet\n  k: v\nb: 2\n'],
  ['# Ours\ro:\r  a: 1 # Why\rb: 2\r', '# Ours\ro:\r  a: 1 # Why\r  k: v\rb: 2\r'],
  ['o: null\n', 'o:\n  k: v\n'],
  ['o: {}\n', 'o: { "k": "v" }\n'],
  ['o: { a: 1 }\n', 'o: { a: 1, "k": "v" }\n'],
  ['o: { k }\n', 'o: { k: "v" }\n'],
  ['{ a: 1 }\n', '{ a: 1, "o": { "k": "v" } }\n'],
  ['{ o: null }\n', '{ o: { "k": "v" } }\n'],
  ["o:\n  'k': old # Why\n", "o:\n  'k': v # Why\n"],
  ["o:\n  k: 'v'\n", "o:\n  k: 'v'\n"],
  ['---\na: 1\n...\n', '---\na: 1\no:\n  k: v\n...\n'],
  ['shared: &pins\n  a: 1\no: *pins\n', 'shared: &pins\n  a: 1\no:\n  a: 1\n  k: v\n'],
])('YAML: %j', (before, after) => {
  expect(setInYaml(before, ['o', 'k'], 'v')).toBe(after)
})

test.each([
  ['{"k":1}', '{}'],
  ['{ "k": 1, "a": 2 }', '{ "a": 2 }'],
  ['{ "a": 1, "k": 2, "b": 3 }', '{ "a": 1, "b": 3 }'],
  ['{\n  "k": 1,\n  "a": 2\n}', '{\n  "a": 2\n}'],
  ['{\r\n  "a": 1, // Why\r\n  "k": 2\r\n}', '{\r\n  "a": 1 // Why\r\n}'],
  ['{ "a": 1, // Why\n"k": 2 }', '{ "a": 1 // Why\n}'],
  ['{\n  "a": 1,\n  "k": 2,\n}', '{\n  "a": 1,\n}'],
])('removing from JSON: %j', (before, after) => {
  expect(removeFromJson(before, ['k'])).toBe(after)
})

test.each([
  ['o:\n  k: v # Ours\n  # Theirs\n  a: 1\n', 'o:\n  # Theirs\n  a: 1\n'],
  ['o:\r\n  a: 1\r\n  k: v\r\nb: 2\r\n', 'o:\r\n  a: 1\r\nb: 2\r\n'],
  ['o: { k: v, a: 1 }\n', 'o: { a: 1 }\n'],
  ['o: { a: 1, k: v }\n', 'o: { a: 1 }\n'],
  ['o: { k: v }\n', 'o: {}\n'],
  ['p: &pins\n  a: 1\n  k: v\no: *pins\n', 'p: &pins\n  a: 1\no: *pins\n'],
])('removing from YAML: %j', (before, after) => {
  expect(removeFromYaml(before, ['o', 'k'])).toBe(after)
})

const key = fc.oneof(fc.constantFrom('o', 'k', 'a@1>b', '@s/n', 'x || y'), fc.stringMatching(/^[a-z][ -~]{0,6}$/))
const strings = fc.dictionary(key, fc.string(), { noNullPrototype: true })
const manifests = fc.dictionary(key, strings, { noNullPrototype: true })

test('for any manifest, an edit is what setting the value and saving it again gives', () => {
  const edits = fc.property(manifests, key, fc.string(), fc.constantFrom(2, 4), (fields, name, value, indent) => {
    const before = { name: 'project', ...fields }
    const after = { ...before, o: { ...before.o, [name]: value } }
    expect(setInJson(JSON.stringify(before, null, indent), ['o', name], value)).toBe(
      JSON.stringify(after, null, indent),
    )
    expect(parse(setInYaml(stringify(before, { indent }), ['o', name], value))).toEqual(after)
  })
  fc.assert(edits, { seed: 12, numRuns: 300 })
})

test('for any manifest, restoring an entry gives back its values, and with the layout its bytes', () => {
  const layouts = fc.constantFrom(
    ['package.json', (data) => JSON.stringify(data)],
    ['package.json', (data) => JSON.stringify(data, null, '\t').replaceAll('\n', '\r\n')],
    ['pnpm-workspace.yaml', (data) => stringify(data, { defaultStringType: 'QUOTE_SINGLE' }).trimEnd()],
    ['pnpm-workspace.yaml', (data) => stringify(data, { collectionStyle: 'flow' })],
  )
  const trips = fc.property(manifests, key, layouts, (fields, name, [path, save]) => {
    const data = { name: 'project', ...fields }
    const text = withValue({ path, text: save(data) }, ['o', name], 'ours')
    const restored = withRestored({ path, text }, [{ keys: ['o', name], was: data.o?.[name] }])
    expect({ o: {}, ...parse(restored.replaceAll('\t', ' ')) }).toEqual({ o: {}, ...data })
    expect(withLayout(restored, layoutBetween(restored, save(data)))).toBe(save(data))
  })
  fc.assert(trips, { seed: 18, numRuns: 200 })
})
