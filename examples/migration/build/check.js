/** One page that builds, and one that fails. */
export const inputs = [
  { tree: ['Wrens sing.', 'Owls hunt.'], file: { path: 'birds.txt' } },
  { tree: [], file: { path: 'empty.txt' } },
]

/** A stage as compare takes it: a native pipeline as it is, or else a function of one input. */
export function sideOf({ steps, build }) {
  if (steps) return steps
  return (page) =>
    new Promise((resolve, reject) => {
      build(page.tree, page.file, (error, tree, file) => (error ? reject(error) : resolve({ tree, file })))
    })
}
