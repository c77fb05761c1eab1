// The results as Markdown tables, each under the name of its place in docs/benchmarks.md.

const whole = (number) => Math.round(number).toLocaleString('en')
export const times = (ratio) => ratio.toFixed(ratio < 3 ? 2 : 1)
const spread = ({ ratio, lowest, highest }) => `**${times(ratio)}** (${times(lowest)}–${times(highest)})`
const percent = (ratio) => `${(100 / ratio - 100).toFixed(1)}%`
const against = (ratio, target) => `${target}: ${ratio >= target ? 'met' : 'missed'}`

function table(headings, rows) {
  return [headings, headings.map(() => '---'), ...rows].map((cells) => `| ${cells.join(' | ')} |`).join('\n')
}

export function toTables({ machine, speed, hook, remark, scaling, sizes }) {
  const timed = (row) => [row.name, row.peerName, whole(row.ours), whole(row.peer), spread(row)]
  const timedHeadings = ['Case', 'Peer', 'Ours, ns', 'Peer, ns', 'Ratio (range)']
  const lengths = scaling[0].points.map(({ length }) => whole(length))
  return {
    machine,
    speed: table(
      [...timedHeadings, 'Floor', 'Goal'],
      speed
        .filter(({ floor }) => floor)
        .map((row) => [...timed(row), against(row.ratio, row.floor), against(row.ratio, row.goal)]),
    ),
    others: table(timedHeadings, speed.filter(({ floor }) => !floor).map(timed)),
    remark: table(
      ['Case', 'On ware, µs', 'On trough 2.2.0, µs', 'Ratio (range)'],
      remark.map((row) => [row.name, whole(row.ours / 1000), whole(row.peer / 1000), spread(row)]),
    ),
    hook: table(
      ['Case', 'Extra time with the hook', 'Range'],
      hook.map((row) => [row.name, percent(row.ratio), `${percent(row.highest)} to ${percent(row.lowest)}`]),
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
      ['Import', 'Bytes', 'Budget'],
      sizes.map(({ name, bytes, budget }) => [name, whole(bytes), budget ? whole(budget) : 'none']),
    ),
  }
}
