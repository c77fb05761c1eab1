import { compare } from '@ware/core/testing'

const laterStages = ['3-native-step', '4-native-pipeline', '5-native']

await check('service', [...laterStages, 'on-trough'])
await check('build', laterStages)

async function check(program, stages) {
  const { inputs, sideOf } = await import(`./${program}/check.js`)
  const load = async (stage) => sideOf(await import(`./${program}/${stage}.js`))
  const [original, swapped] = [await load('1-original'), await load('2-swapped')]

  // The steps of an original library cannot be seen. So the first stage vouches for results, and the second for steps.
  await compare(original, swapped, inputs, { steps: false })
  console.log(`${program}/2-swapped: the same results`)
  for (const stage of stages) {
    const side = await load(stage)
    await compare(original, side, inputs, { steps: false })
    const { steps } = await compare(swapped, side, inputs)
    console.log(`${program}/${stage}: the same results, and the same runs of ${steps.join(', ')}`)
  }
}
