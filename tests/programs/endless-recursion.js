// In each callback flavour and the native API, a step begins its own run again. Prints the code of the innermost error.
import { pipeline } from '@ware/core'
import myddle from '@ware/myddle-compat'
import Pipe from '@ware/processing-pipe-compat'
import trough from '@ware/trough-compat'
import warewolf from '@ware/warewolf-compat'

let innermost
function note(error) {
  innermost ||= error
}

const steps = pipeline().use((value) => steps.run(value, new AbortController()))
const flow = trough().use((value) => flow.run(value, note))
const handler = warewolf((value, _next) => handler(value, note))
const functions = [(context, _next) => myddle(context, functions, note)]
const pipe = new Pipe()
pipe.place((_next, value) => pipe.flood(value, note))

for (const begin of [
  () => steps.run({}).catch(note),
  () => flow.run({}, note),
  () => handler({}, note),
  () => myddle({}, functions, note),
  () => pipe.flood({}, note),
]) {
  innermost = undefined
  await begin()
  console.log(innermost.code)
}
