// The results as Markdown tables, each under the name of its place in docs/benchmarks.md.

export const whole = (number) => Math.round(number).toLocaleString('en')
export const times = (ratio) => ratio.toFixed(ratio < 3 ? 2 : 1)
const spread = ({ ratio, lowest, highest }) => `**${times(ratio)}** (${times(lowest)}–${times(highest)})`
export const percent = (ratio) => `${(100 / ratio - 100).toFixed(1)}%`
const extra = ({ ratio, lowest, highest }) => `**${percent(ratio)}** (${percent(highest)} to ${percent(lowest)})`

export function table(headings, rows) {
  return [headings, headings.map(() => '---'), ...rows].map((cells) => `| ${cells.join(' | ')} |`).join('\n')
}

const timedCells = (row) => [row.name, row.peerName, whole(row.ours), whole(row.peer), spread(row)]

function timed(rows, wanted) {
  return table(
    ['Case', 'Peer', 'Ours, ns', 'Peer, ns', 'Ratio (range)'],
    rows.filter(({ group }) => group === wanted).map(timedCells),
  )
}

const perSecond = (nanoseconds) => whole(1e9 / nanoseconds)
const microseconds = (nanoseconds) => (nanoseconds / 1000).toFixed(1)

function scaling(rows) {
  const lengths = rows[0].points.map(({ length }) => whole(length))
  return table(
    ['Case', ...lengths.map((length) => `ns, at ${length}`), ...lengths.map((length) => `Bytes, at ${length}`)],
    rows.map(({ name, points }) => [
      name,
      ...points.map(({ nanoseconds }) => whole(nanoseconds)),
      ...points.map(({ bytes }) => whole(bytes)),
    ]),
  )
}

/** For each suite, what makes its tables from its rows. */
export const tablesOf = {
  server: (rows) => ({
    server: table(
      ['Case', 'Through ware, requests/s', 'Directly, requests/s', 'Ratio (range)'],
      rows.map((row) => [row.name, perSecond(row.ours), perSecond(row.peer), spread(row)]),
    ),
    serverCpu: table(
      ['Case', 'Through ware, µs', 'Directly, µs', 'Ratio (range)'],
      rows.map(({ name, cpu }) => [name, microseconds(cpu.ours), microseconds(cpu.peer), spread(cpu)]),
    ),
  }),
  speed: (rows) => Object.fromEntries(rows.map(({ group }) => [group, timed(rows, group)])),
  rivals: (rows) => ({
    rivals: table(
      ['Case', 'Peer', 'Ours, ns', 'Peer, ns', 'Ratio (range)', 'What else the peer does in that time'],
      rows.map((row) => [...timedCells(row), row.also]),
    ),
  }),
  remark: (rows) => ({
    remark: table(
      ['Case', 'On ware, µs', 'On trough 2.2.0, µs', 'Ratio (range)'],
      rows.map((row) => [row.name, whole(row.ours / 1000), whole(row.peer / 1000), spread(row)]),
    ),
  }),
  hook: (rows) => ({
    hook: table(
      ['Case', 'Extra time (range)'],
      rows.map((row) => [row.name, extra(row)]),
    ),
  }),
  profiler: (rows) => ({
    profiler: table(
      ['Case', 'Extra CPU time (range)', 'Extra time by the clock (range)'],
      rows.filter(({ ratio }) => ratio).map((row) => [row.name, extra(row), extra(row.clock)]),
    ),
    accounted: table(
      ['Case', 'Share in the table'],
      rows.filter(({ share }) => share).map(({ name, share }) => [name, `${share.toFixed(1)}%`]),
    ),
  }),
  scaling: (rows) => ({ scaling: scaling(rows) }),
  sizes: (rows) => ({
    sizes: table(
      ['Import', 'Bytes'],
      rows.map(({ name, bytes }) => [name, whole(bytes)]),
    ),
  }),
}
