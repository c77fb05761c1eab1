// The results as Markdown tables, each under the name of its place in docs/benchmarks.md.

export const whole = (number) => Math.round(number).toLocaleString('en')
export const times = (ratio) => ratio.toFixed(ratio < 3 ? 2 : 1)
const spread = ({ ratio, lowest, highest }) => `**${times(ratio)}** (${times(lowest)}–${times(highest)})`
export const percent = (ratio) => `${(100 / ratio - 100).toFixed(1)}%`
const extra = ({ ratio, lowest, highest }) => `**${percent(ratio)}** (${percent(highest)} to ${percent(lowest)})`

export function table(headings, rows) {
  return [headings, headings.map(() => '---'), ...rows].map((cells) => `| ${cells.join(' | ')} |`).join('\n')
}

function timed(rows, wanted) {
  return table(
    ['Case', 'Peer', 'Ours, ns', 'Peer, ns', 'Ratio (range)'],
    rows
      .filter(({ group }) => group === wanted)
      .map((row) => [row.name, row.peerName, whole(row.ours), whole(row.peer), spread(row)]),
  )
}

export function toTables({ machine, speed, hook, remark, profiler, scaling, sizes }) {
  const lengths = scaling[0].points.map(({ length }) => whole(length))
  return {
    machine,
    flavours: timed(speed, 'flavours'),
    faster: timed(speed, 'faster'),
    native: timed(speed, 'native'),
    observed: timed(speed, 'observed'),
    remark: table(
      ['Case', 'On ware, µs', 'On trough 2.2.0, µs', 'Ratio (range)'],
      remark.map((row) => [row.name, whole(row.ours / 1000), whole(row.peer / 1000), spread(row)]),
    ),
    hook: table(
      ['Case', 'Extra time (range)'],
      hook.map((row) => [row.name, extra(row)]),
    ),
    profiler: table(
      ['Case', 'Extra CPU time (range)', 'Extra time by the clock (range)'],
      profiler.map((row) => [row.name, extra(row), extra(row.clock)]),
    ),
    scaling: table(
      ['Case', ...lengths.map((length) => `ns, at ${length}`), ...lengths.map((length) => `Bytes, at ${length}`)],
      scaling.map(({ name, points }) => [
        name,
        ...points.map(({ nanoseconds }) => whole(nanoseconds)),
        ...points.map(({ bytes }) => whole(bytes)),
      ]),
    ),
    sizes: table(
      ['Import', 'Bytes'],
      sizes.map(({ name, bytes }) => [name, whole(bytes)]),
    ),
  }
}
