// The results against our floors and goals. This table is for us, and stays out of the manual.
import { percent, table, times, whole } from './tables.js'

/** The most extra time, in percent: the floor, and then the goal. */
const HOOK = [5]
const PROFILER = [25, 10]
/** The least share of the Markdown time that a profile accounts for, in percent. */
const ACCOUNTED = 90

const verdict = (target, isMet) => (target === undefined ? '' : `${target}: ${isMet ? 'met' : 'MISSED'}`)
const atLeast = (value, targets) => targets.map((target) => verdict(target, value >= target))
const atMost = (value, [floor, goal]) => [floor, goal].map((target) => verdict(target, value <= target))
const extraTime = (name, ratio, targets) => [name, percent(ratio), ...atMost(100 / ratio - 100, targets)]

export function toTargets({ server = [], speed = [], hook = [], profiler = [], sizes = [] }) {
  return table(
    ['Case', 'Measured', 'Floor', 'Goal'],
    [
      ...[...server, ...speed]
        .filter(({ floor }) => floor)
        .map(({ name, ratio, floor, goal }) => [name, times(ratio), ...atLeast(ratio, [floor, goal])]),
      ...hook.map(({ name, ratio }) => extraTime(`the hook, ${name}`, ratio, HOOK)),
      ...profiler.map(({ name, ratio, share }) =>
        ratio
          ? extraTime(name, ratio, PROFILER)
          : [`in the profile of ${name}`, `${share.toFixed(1)}%`, ...atLeast(share, [ACCOUNTED, undefined])],
      ),
      ...sizes
        .filter(({ limit }) => limit)
        .map(({ name, bytes, limit, goal }) => [name, whole(bytes), ...atMost(bytes, [limit, goal])]),
    ],
  )
}
