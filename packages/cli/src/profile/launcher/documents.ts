import { sum } from '@ware/core/internal'
import { KEPT_DOCUMENTS } from '../entries.js'
import type { ProfiledDocument, StepName } from './profile.js'

/** Adds up the time of each document, by step. */
export class DocumentList {
  readonly #documents = new Map<string, { warmUp: number; steps: Map<StepName, number> }>()

  add(path: string, step: StepName, time: number, warmUp: number): void {
    const document = this.#documents.get(path) ?? { warmUp: 0, steps: new Map() }
    this.#documents.set(path, document)
    document.warmUp += warmUp
    document.steps.set(step, (document.steps.get(step) ?? 0) + time)
  }

  slowest(): ProfiledDocument[] {
    const documents = [...this.#documents].map(([path, { warmUp, steps }]) => ({
      path,
      time: sum([...steps], ([, time]) => time),
      warmUp,
      steps: [...steps].map(([{ name, kind }, time]) => ({ name, kind, time })).sort((a, b) => b.time - a.time),
    }))
    return documents.sort((a, b) => b.time - a.time).slice(0, KEPT_DOCUMENTS)
  }
}
