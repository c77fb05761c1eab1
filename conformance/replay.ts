import myddle from '@ware/myddle-compat'
import Pipe from '@ware/processing-pipe-compat/published'
import * as rippleware from '@ware/rippleware-compat/published'
import trough from '@ware/trough-compat'
import * as warewolf from '@ware/warewolf-compat'
import { play as playMyddle } from './players/myddle.js'
import { play as playPipe } from './players/processing-pipe.js'
import { play as playRippleware } from './players/rippleware.js'
import { play as playTrough } from './players/trough.js'
import { play as playWarewolf } from './players/warewolf.js'

// This runs in browsers, Bun and Deno too, so it reads no files.

type Players = Record<string, (scenario: never) => Promise<string[]>>

/** The entries that promise the originals' behaviour. */
const flavours = { trough, warewolf, myddle, 'processing-pipe': Pipe, rippleware }

/** For each corpus, plays a scenario on that library's implementation, and gives its trace. */
export function playersOf(libraries: typeof flavours): Players {
  return {
    trough: (scenario) => playTrough(libraries.trough, scenario),
    warewolf: (scenario) => playWarewolf(libraries.warewolf, scenario),
    myddle: (scenario) => playMyddle(libraries.myddle, scenario),
    'processing-pipe': (scenario) => playPipe(libraries['processing-pipe'], scenario),
    rippleware: (scenario) => playRippleware(libraries.rippleware, scenario),
  }
}

export const players: Players = playersOf(flavours)

export function parseCorpus(text: string): { trace: string[] }[] {
  return text
    .trim()
    .split('\n')
    .map((line) => JSON.parse(line))
}

/** Replays the text of each corpus. Gives how many scenarios there were, and the file and line of each that differs. */
export async function replayAll(corpora: Record<string, string>): Promise<{ total: number; wrong: string[] }> {
  const wrong: string[] = []
  let total = 0
  for (const [flavour, play] of Object.entries(players)) {
    for (const [index, scenario] of parseCorpus(corpora[flavour] as string).entries()) {
      total++
      const trace = await play(scenario as never)
      if (JSON.stringify(trace) !== JSON.stringify(scenario.trace)) wrong.push(`${flavour}.jsonl:${index + 1}`)
    }
  }
  return { total, wrong }
}
