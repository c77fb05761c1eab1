import { after } from '../engine/eventually.js'
import { CONTRACT, EARLY_PLAN, EARLY_RUN } from '../engine/shared.js'
import { type Contract, type Executable, type Nestable, otherRelease } from './run/nestable.js'
import { createPipelineStep, type PipelineStep } from './run/step.js'
import { halt } from './run/stop.js'

// Pipelines of different releases in each other. The releases before 0.1.0 have no contract, and need their own ways.

/** The step for a pipeline of another release. */
export function foreignStep(pipeline: Executable): PipelineStep {
  const { hasGuard, run } = CONTRACT in pipeline ? pipeline[CONTRACT] : earlyContractOf(pipeline as EarlyPipeline)
  return createPipelineStep(pipeline, {
    guards: Number(hasGuard),
    call: ({ value }, { sync, context, env }) => run(value, sync ? undefined : context?.signal, sync, env),
  })
}

interface EarlyPipeline {
  [EARLY_RUN]: Contract['run']
  use(step: unknown): EarlyPipeline
  hold(wrapper: unknown, body: (empty: EarlyPipeline) => EarlyPipeline): unknown
}

/** The result of a run that has come to its last step. */
class Reached {
  constructor(readonly value: unknown) {}
}

function earlyContractOf(pipeline: EarlyPipeline): Contract {
  let run: Contract['run'] = (input, signal, sync) => pipeline[EARLY_RUN](input, signal, sync)
  // Its result does not tell a `halt` from a success. A step after it, in an empty pipeline of its own release, does.
  if (EARLY_PLAN in pipeline) {
    pipeline.hold(String, (empty) => {
      const probed = empty.use(pipeline).use((value: unknown) => new Reached(value))
      run = (...args) => after(probed[EARLY_RUN](...args), (end) => (end instanceof Reached ? end.value : halt(end)))
      return empty
    })
  }
  return { hasGuard: false, run }
}

const IN_EARLY_RELEASE = 'inside one from before 0.1.0'

/**
 * The prototype of a pipeline. Those releases read these while their own pipeline is built, which is the one moment at
 * which none of their `catch`es can swallow the error. They would walk our steps, or recover from a refusal.
 */
export const facingEarlyReleases: ThisType<Nestable> = {
  get [EARLY_PLAN](): never {
    throw otherRelease(IN_EARLY_RELEASE)
  },
  get [EARLY_RUN](): Contract['run'] {
    const { hasGuard, run } = this[CONTRACT]
    if (hasGuard) throw otherRelease(IN_EARLY_RELEASE)
    return run
  },
}
