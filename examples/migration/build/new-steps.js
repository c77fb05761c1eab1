// Each keeps the name of the old step, so that compare can match them.

export function addTitle({ tree, file }) {
  if (tree.length === 0) throw new Error(`${file.path} is empty`)
  return { tree: [`# ${file.path}`, ...tree], file }
}

export function countWords({ tree, file }) {
  file.words = tree.join(' ').split(' ').length
}

export function rename({ tree, file }) {
  return { tree, file: { ...file, path: file.path.replace(/\.txt$/, '.md') } }
}
