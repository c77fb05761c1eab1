import { pipeline, stop } from '@ware/core'
import { compare } from '@ware/core/testing'
import * as myddleInterop from '@ware/myddle-compat/interop'
import Pipe, { type Next as PipeNext } from '@ware/processing-pipe-compat'
import * as pipeInterop from '@ware/processing-pipe-compat/interop'
import { trough } from '@ware/trough-compat'
import * as troughInterop from '@ware/trough-compat/interop'
import warewolf, { type Next } from '@ware/warewolf-compat'
import * as warewolfInterop from '@ware/warewolf-compat/interop'
import { same } from './same.cjs'

export interface Page {
  tree: string[]
  file: { path: string }
}
export interface Job extends Page {
  id: number
}
declare const job: Job
const values = ['tree', 'file'] as const
const jobs = pipeline<Job>()
const env = { rate: 2 }
const needsEnv = pipeline<Page, typeof env>()

// trough: toStep

const addTitle = (tree: string[], file: { path: string }) => [file.path, ...tree]
export const exported = troughInterop.toStep(addTitle, { values: ['tree', 'file'] })
same<Promise<Job>>()(jobs.use(exported).run(job), true)
same<Promise<Job>>()(jobs.use(troughInterop.toStep(trough(), { values })).run(job), true)
same<Promise<Job>>()(jobs.use(troughInterop.toStep((_tree, _file, next) => next(), { values })).run(job), true)
same<Promise<Job>>()(jobs.use(troughInterop.toStep((each: Job) => each)).run(job), true)
// @ts-expect-error a misspelt name
jobs.use(troughInterop.toStep(trough(), { values: ['tree', 'flie'] }))
// @ts-expect-error the names are the wrong way round
jobs.use(troughInterop.toStep(addTitle, { values: ['file', 'tree'] }))
// @ts-expect-error it counts as asynchronous
jobs.use(exported).runSync(job)

// trough: fromStep

troughInterop.fromStep((page) => void same<{ tree: unknown; file: unknown }>()(page, true), {
  values: ['tree', 'file'],
})
troughInterop.fromStep(async ({ tree }: Page) => ({ tree: tree.length }), { values })
troughInterop.fromStep(({ file }: Pick<Page, 'file'>) => void file, { values })
troughInterop.fromStep(pipeline<Page>().add({ more: () => 1 }), { values })
troughInterop.fromStep(exported, { values })
troughInterop.fromStep(needsEnv, { values, env })
// @ts-expect-error it needs an env
troughInterop.fromStep(needsEnv, { values })
// @ts-expect-error no such name
troughInterop.fromStep(({ flie }) => void flie, { values })
// @ts-expect-error no value is named id
troughInterop.fromStep(jobs, { values })
// @ts-expect-error the result must have fields of the values
troughInterop.fromStep(({ tree }: Page) => tree, { values })
// @ts-expect-error a stop cannot cross
troughInterop.fromStep((page: Page) => stop(page), { values })

// warewolf

const check = (tree: string[], _file: Page['file'], next: Next) => next(tree.length === 0)
const count = warewolf<[string[], Page['file']], number>((tree, _file, next) => next(null, tree.length))
export const checking = warewolfInterop.toStep(check, { values })
same<Promise<Job>>()(jobs.use(checking).run(job), true)
same<Promise<Job>>()(jobs.use(warewolfInterop.toStep(warewolf(check), { values })).run(job), true)
same<Promise<number>>()(jobs.use(warewolfInterop.toStep(count, { values, mode: 'promise' })).run(job), true)
same<Promise<string>>()(jobs.use(warewolfInterop.toStep<Job, string>(check, { values })).run(job), true)
// @ts-expect-error a misspelt name
jobs.use(warewolfInterop.toStep(count, { values: ['tree', 'flie'] }))
// @ts-expect-error the names are the wrong way round
jobs.use(warewolfInterop.toStep(count, { values: ['file', 'tree'] }))
// @ts-expect-error the same, for one step
jobs.use(warewolfInterop.toStep(check, { values: ['file', 'tree'] }))
// @ts-expect-error one or the other
warewolfInterop.toStep(check, { values, args: () => [] })

export const counting = warewolfInterop.fromStep(({ tree }: Page) => tree.length, { values })
warewolf<[string[], Page['file']]>(counting, warewolfInterop.fromStep(needsEnv, { values, env }))
// @ts-expect-error the handler has other arguments
warewolf<[number, Page['file']]>(counting)
// @ts-expect-error no value is named id
warewolfInterop.fromStep(jobs, { values })

trough().use(troughInterop.fromStep(warewolfInterop.toStep(check, { values }), { values }))

// processing-pipe

const pipe = new Pipe<string[]>()
const piece = (next: PipeNext<string[]>, tree: string[], file: Page['file']) => next(tree, file)
same<Promise<Job>>()(jobs.use(pipeInterop.toStep(pipe, { values })).run(job), true)
same<Promise<Job>>()(jobs.use(pipeInterop.toStep(piece, { values })).run(job), true)
export const stopping = pipeInterop.toStep(pipe, { values, stopOnAbort: true })
same<Promise<Job | string>>()(jobs.use(stopping).use(String).run(job), true)
// @ts-expect-error its first data is no file
jobs.use(pipeInterop.toStep(pipe, { values: ['file', 'tree'] }))
pipe.place(pipeInterop.fromStep(({ tree, file }: Page) => ({ tree: [...tree, file.path] }), { values }))
// @ts-expect-error its first data is no file
pipe.place(pipeInterop.fromStep(pipeline<Page>(), { values: ['file', 'tree'] }))

same<Promise<Job>>()(jobs.use(myddleInterop.toStep((each: Job, done) => done(each.id))).run(job), true)

// compare

compare((each) => same<Job>()(each, true), jobs, [job], { copy: (each) => ({ ...each }) })
// @ts-expect-error the inputs are not what the side takes
compare(jobs, jobs, [1])
// @ts-expect-error it needs an env
compare(needsEnv, needsEnv, [job])
