import { subscribe } from 'node:diagnostics_channel'
import fs from 'node:fs'
import { attempt } from '@ware/core/internal'
import { inDist } from '../dist.js'
import { libraryAskedFor } from '../libraries.js'
import type { AccountWriter } from './account.js'
import { type Clue, cluesInCommand } from './clues.js'
import { type Owner, ownerOf } from './owners.js'

/** A message that trough 1 and 2 both have, and that no minifier changes. */
const TROUGH_TEXT = 'Expected function as last argument, not '

/** What Node gives to the method that starts a child process. */
interface SpawnOptions {
  args: string[]
  envPairs: string[]
}

/** Gathers the clues of one thread. It changes nothing that the program does. */
export class Scout {
  readonly #account: AccountWriter
  readonly #seen = new Set<Owner | string>()

  constructor(account: AccountWriter) {
    this.#account = account
  }

  /** Looks at how this thread was started, and at each command that it starts without waiting. */
  watchThread(): void {
    if (process.env.TURBO_HASH) this.#add({ kind: 'turbo-task' })
    const onSpawn = ({ args, envPairs }: SpawnOptions): void => {
      const env = Object.fromEntries(envPairs.map((pair) => pair.split(/=(.*)/s)))
      for (const clue of cluesInCommand(args, env)) this.#add(clue)
    }
    // The channel tells of a child before it has a command or an environment.
    subscribe('child_process', (message) => {
      const child = (message as { process: { spawn(options: SpawnOptions): unknown } }).process
      function spawn(options: SpawnOptions): unknown {
        Reflect.deleteProperty(child, 'spawn')
        attempt(() => onSpawn(options))
        return child.spawn(options)
      }
      Object.defineProperty(child, 'spawn', { value: spawn, configurable: true, writable: true })
    })
  }

  onLoad(file: string): void {
    const owner = ownerOf(file)
    if (owner && this.#isNew(owner)) this.#inspectPackage(owner)
    const isProjects = /\.[cm]?js$/.test(file) && !file.includes('node_modules') && !file.startsWith(inDist(''))
    if (isProjects && this.#isNew(file) && attempt(() => fs.readFileSync(file).includes(TROUGH_TEXT))) {
      this.#add({ kind: 'bundle', file })
    }
  }

  onUnseenImports(file: string): void {
    this.#add({ kind: 'required', file })
  }

  #inspectPackage({ folder, manifest }: Owner): void {
    const { name, dependencies, peerDependencies, optionalDependencies } = manifest
    const needs = Object.entries({ ...dependencies, ...peerDependencies, ...optionalDependencies })
    if (needs.some(([asked, range]) => libraryAskedFor(asked, range))) this.#add({ kind: 'dependent', folder })
    if (name === 'jest-runtime') this.#add({ kind: 'jest' })
    if (name === 'turbo') this.#add({ kind: 'turbo' })
    if (name === 'vitest' && process.execArgv.includes('--experimental-vm-modules')) this.#add({ kind: 'vitest-vm' })
  }

  #isNew(item: Owner | string): boolean {
    return !this.#seen.has(item) && !!this.#seen.add(item)
  }

  #add(clue: Clue): void {
    this.#account.add('clue', clue)
  }
}
