import { lstatSync, mkdirSync, readdirSync, rmdirSync, rmSync, writeFileSync } from 'node:fs'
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

  /** Plans for a file to hold `text`, in the encoding that it has, or to be gone. */
  setText(path: string, text: string | undefined): void {
    const file = readTextFile(path)
    if (text === file.text) return
    this.#texts.set(path, { before: file.text, after: text ?? '' })
    this.set(path, text === undefined ? undefined : file.encode(text))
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
  }

  #write(contents: Contents): void {
    for (const [path, bytes] of contents) {
      if (areEqual(bytes, readIfThere(path))) continue
      if (bytes) {
        mkdirSync(dirname(path), { recursive: true })
        writeFileSync(path, bytes)
      } else removeWithEmptyFolders(path)
    }
  }
}

function removeWithEmptyFolders(path: string): void {
  rmSync(path)
  // A link to a folder is the user's own, so it stays.
  const isEmpty = (folder: string): boolean => lstatSync(folder).isDirectory() && !readdirSync(folder).length
  for (let folder = dirname(path); isEmpty(folder); folder = dirname(folder)) rmdirSync(folder)
}

function areEqual(one: Buffer | undefined, other: Buffer | undefined): boolean {
  return one && other ? one.equals(other) : one === other
}
