import { times } from './tables.js'

const [WIDTH, LABELS, ROW, TOP] = [760, 400, 28, 44]
const toText = (text) => text.replace(/[&<>]/g, (character) => `&#${character.charCodeAt(0)};`)

/** An SVG with a bar for each ratio, and a line where ours and the peer would be level. */
export function toChart(rows) {
  const height = TOP + rows.length * ROW + 28
  const scale = (WIDTH - LABELS - 56) / Math.max(...rows.map(({ ratio }) => ratio))
  const level = Math.round(LABELS + scale)
  const bars = rows.map(({ name, peerName, ratio }, index) => {
    const y = TOP + index * ROW
    const width = Math.round(ratio * scale)
    return `<text x="${LABELS - 10}" y="${y + 14}" text-anchor="end">${toText(name)} <tspan fill="#59636e">vs ${toText(peerName)}</tspan></text>
<rect x="${LABELS}" y="${y}" width="${width}" height="19" fill="${ratio < 1 ? '#8c959f' : '#0969da'}"/>
<text x="${Math.max(LABELS + width, level) + 6}" y="${y + 14}">${times(ratio)}×</text>`
  })
  const title = "Speed on ten steps: the peer's time divided by ours"
  return `<svg xmlns="http://www.w3.org/2000/svg" width="${WIDTH}" height="${height}" viewBox="0 0 ${WIDTH} ${height}" font-family="sans-serif" font-size="12" fill="#1f2328">
<title>${title}</title>
<rect width="100%" height="100%" fill="#fff"/>
<text x="16" y="24" font-size="14" font-weight="bold">${title}</text>
${bars.join('\n')}
<path d="M${level} ${TOP - 6}V${height - 26}" stroke="#1f2328" stroke-dasharray="3"/>
<text x="${level}" y="${height - 12}" text-anchor="middle">as fast as the peer</text>
</svg>
`
}
