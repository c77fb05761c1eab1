import fs from 'node:fs'

// Taken now, before a test replaces them with mocks. Those would count the profiler's calls, and swallow its writes.
export const { closeSync, existsSync, mkdirSync, openSync, readdirSync, readFileSync, renameSync } = fs
export const { rmdirSync, rmSync, statSync, writeFileSync, writeSync } = fs
