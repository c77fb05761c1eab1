import { mkdirSync, rmdirSync, rmSync, writeFileSync } from 'node:fs'
import { dirname } from 'node:path'
import { structuredPatch } from 'diff'
import { readIfThere, readTextFile } from '../project/text-file.js'
import { pathFrom } from '../text.js'

/** What files are to hold. `undefined` stands for no file. */
type Contents = Map<string, Buffer | undefined>

/** Changes to files, which can be shown before they are made, and taken back after. */
export class Changes {
  readonly #before: Contents = new Map()
  readonly #after: Contents = new Map()
  readonly #texts = new Map<string, { before: string; after: string }>()
  readonly #madeFolders: string[] = []

  /** Notes what a file holds now, so that `undo` restores it whoever changes it. */
  remember(path: string): void {
    if (!this.#before.has(path)) this.#before.set(path, readIfThere(path))
  }

  /** Plans for a file to hold `bytes`, or to be gone. */
  set(path: string, bytes: Buffer | undefined): void {
    this.remember(path)
    if (areEqual(bytes, this.#before.get(path))) this.#after.delete(path)
    else this.#after.set(path, bytes)
  }

  /** Plans an edit of a file's text, on top of those that are planned already. */
  edit(path: string, change: (text: string) => string): void {
    const file = readTextFile(path)
    const current = this.#texts.get(path)?.after ?? file.text
    const after = change(current)
    if (after === current) return
    this.#texts.set(path, { before: file.text, after })
    this.set(path, file.encode(after))
  }

  get isEmpty(): boolean {
    return !this.#after.size
  }

  /** A line for each file, followed by the lines that its text loses and gains. */
  describe(root: string): string[] {
    return [...this.#after].flatMap(([path, bytes]) => {
      const verb = !bytes ? 'remove' : this.#before.get(path) ? 'change' : 'add'
      const { before = '', after = '' } = this.#texts.get(path) ?? {}
      const { hunks } = structuredPatch(path, path, before, after, '', '', { context: 1 })
      const lines = hunks.flatMap((hunk) => hunk.lines).filter((line) => !line.startsWith('\\'))
      return [
        `  ${verb} ${pathFrom(root, path)}`,
        ...lines.map((line) => `    ${line[0]} ${line.slice(1).replaceAll('\t', '  ')}`.trimEnd()),
      ]
    })
  }

  /** Makes the files as planned, also if something else has changed them since. */
  apply(): void {
    this.#write(this.#after)
  }

  /** Makes every file that was changed or remembered as it was. */
  undo(): void {
    this.#write(this.#before)
    for (const folder of this.#madeFolders.splice(0)) rmdirSync(folder)
  }

  #write(contents: Contents): void {
    for (const [path, bytes] of contents) {
      if (areEqual(bytes, readIfThere(path))) continue
      if (bytes) {
        const made = mkdirSync(dirname(path), { recursive: true })
        if (made) this.#madeFolders.push(made)
        writeFileSync(path, bytes)
      } else rmSync(path)
    }
  }
}

function areEqual(one: Buffer | undefined, other: Buffer | undefined): boolean {
  return one && other ? one.equals(other) : one === other
}
