import fc from 'fast-check'
import { expect, test } from 'vitest'
import { parse, stringify } from 'yaml'
import { setInJson } from './edit-json.js'
import { setInYaml } from './edit-yaml.js'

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
