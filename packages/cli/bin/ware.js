#!/usr/bin/env node
import { exitAs, main } from '../dist/main.js'

exitAs(await main(process.argv.slice(2)))
