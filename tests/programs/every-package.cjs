// Runs a little of each package. `load` is `require`, or `import` made to look like it.
module.exports = async function runEveryPackage(load) {
  const addOne = (count) => count + 1
  const finished = (begin) =>
    new Promise((resolve, reject) => begin((error, value) => (error ? reject(error) : resolve(value))))

  const { pipeline } = await load('@ware/core')
  const { default: trough } = await load('@ware/trough-compat')
  const { default: warewolf } = await load('@ware/warewolf-compat')
  const { default: myddle } = await load('@ware/myddle-compat')
  const { default: Pipe } = await load('@ware/processing-pipe-compat')
  const { default: compose } = await load('@ware/rippleware-compat')
  const pipe = new Pipe()
  pipe.place((next, count) => next(count + 1))

  return [
    await pipeline().use(addOne).run(0),
    await finished((done) => trough().use(addOne).run(1, done)),
    await warewolf(addOne)(2),
    (await myddle({ count: 3 }, [(context, done) => done(void context.count++)])).count,
    await finished((done) => pipe.flood(4, done)),
    ...(await compose()
      .sep(/$[?(@.keep === true)].count/)
      .use([['Number', addOne]])([{ keep: true, count: 5 }, { count: 0 }])),
  ].join(' ')
}
