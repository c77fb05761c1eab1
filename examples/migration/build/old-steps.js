// A tree is a list of paragraphs. The three steps return a value, change one in place, and call back.

export function addTitle(tree, file) {
  return tree.length > 0 ? [`# ${file.path}`, ...tree] : new Error(`${file.path} is empty`)
}

export function countWords(tree, file) {
  file.words = tree.join(' ').split(' ').length
}

export function rename(tree, file, next) {
  setImmediate(next, null, tree, { ...file, path: file.path.replace(/\.txt$/, '.md') })
}
