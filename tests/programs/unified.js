// Bundled once for each version of unified and each trough. Prints all that remark gives, and the runs that ware saw.
import { readFileSync } from 'node:fs'
import { observe } from '@ware/core/observe'

const append = (tree, value) => void tree.children.push({ type: 'paragraph', children: [{ type: 'text', value }] })

const transformers = {
  none: () => {},
  replacing: (tree) => ({ ...tree, children: tree.children.toReversed() }),
  warning: (tree, file) => void file.message('Take care', tree.children[1]),
  promising: async (tree) => append(tree, 'promised'),
  callingBack: (tree, _file, next) => next(append(tree, 'at once')),
  callingBackLater: (tree, file, next) => void setImmediate(next, append(tree, 'later'), tree, file),
  callingBackTwice: (_tree, _file, next) => [next(), next(new Error('again'))],
  returningError: () => new Error('returned'),
  throwing: (tree, file) => file.fail('Cannot go on', tree.children[0]),
  rejecting: () => Promise.reject(new Error('rejected')),
  failingBack: (_tree, _file, next) => next(new Error('called back')),
  failingBackLater: (_tree, _file, next) => void setImmediate(next, new Error('called back later')),
}

const describe = (file) => ({ text: String(file), messages: file.messages.map(String) })

export async function report(createProcessor) {
  let runs = 0
  observe(({ type }) => type === 'run:start' && runs++)

  const results = []
  for (const path of process.argv.slice(2)) {
    const markdown = readFileSync(path, 'utf8')
    for (const [plugin, transformer] of Object.entries(transformers)) {
      const processor = createProcessor()
        .use(() => transformer)
        .use(() => (tree) => append(tree, 'the end'))
      const methods = {
        process: () => processor.process(markdown),
        callback: () =>
          new Promise((resolve, reject) =>
            processor.process(markdown, (error, file) => (error ? reject(error) : resolve(file))),
          ),
      }
      // unified leaves the later rejection of a synchronous run unhandled, on any trough.
      if (!['rejecting', 'failingBackLater'].includes(plugin))
        methods.sync = async () => processor.processSync(markdown)
      for (const [method, process] of Object.entries(methods)) {
        results.push({ plugin, method, ...(await process().then(describe, (error) => ({ error: String(error) }))) })
      }
    }
  }
  console.log(JSON.stringify({ runs, results }))
}
