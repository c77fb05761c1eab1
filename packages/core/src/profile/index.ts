// Loading this entry starts the profiler: node --import @ware/core/profile app.js
import { isMainThread } from 'node:worker_threads'
import { getShared, type Shared } from '../engine/shared.js'
import { startProfiler } from './profiler.js'

const shared: Shared & { profiling?: boolean } = getShared()

// Workers inherit `--import`, and a program may load this a second time: one profile is enough.
if (isMainThread && !shared.profiling) {
  shared.profiling = true
  const stopProfiler = startProfiler(process.env.WARE_TRACE)
  // The console, unlike the stream, does not throw when stderr is closed, which would change the exit code.
  process.once('exit', () => console.error('%s', `\n${stopProfiler()}`))
}
