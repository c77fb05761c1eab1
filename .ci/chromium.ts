import { existsSync } from 'node:fs'
import { createRequire } from 'node:module'
import { delimiter, join } from 'node:path'
import { expect, onTestFinished } from 'vitest'

export const PLAYWRIGHT = { 'playwright-core': '1.66.1' }

/** A page in this machine's Chromium, until the test ends. `tools` is a project that has installed `PLAYWRIGHT`. */
export async function openPage(tools: string, options = {}) {
  const onPath = process.env.PATH.split(delimiter).map((folder) => join(folder, 'chromium'))
  const executablePath = process.env.CHROMIUM ?? onPath.find(existsSync)
  expect(executablePath, 'Put chromium on PATH, or set CHROMIUM').toBeDefined()
  const { chromium } = createRequire(join(tools, 'package.json'))('playwright-core')
  const browser = await chromium.launch({ executablePath, args: ['--disable-quic'] })
  onTestFinished(() => browser.close())
  return browser.newPage(options)
}
