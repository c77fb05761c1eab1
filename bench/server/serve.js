// One side of one case, as a server of its own. It sends its parent the port, and then its CPU time when asked.
import { createServer } from 'node:http'
import { cases } from './apps.js'

const [name, side] = process.argv.slice(2)
const server = createServer(cases.find((each) => each.name === name)[side]())

server.listen(0, '127.0.0.1', () => process.send(server.address().port))
process.on('message', () => process.send(process.cpuUsage()))
process.on('disconnect', () => process.exit())
