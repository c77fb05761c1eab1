import { posix } from 'node:path'

/** An install in a Dockerfile that runs before all that it needs is in the image. */
export interface EarlyInstall {
  line: number
  /** The instructions to add above that line. */
  additions: string[]
}

interface Instruction {
  line: number
  name: string
  /** What follows the name. */
  rest: string
}

const INSTALL =
  /\b(?:npm(?: -\S+)* (?:ci|clean-install|install|i)|pnpm(?: -\S+)* (?:install|i|fetch)|bun (?:install|i|ci)|yarn (?:install|workspaces focus)|yarn(?= *(?:$|[;&|)]|--(?!version))))(?![\w-])([^;&|]*)/g

/**
 * The installs that have the manifests, and not all of `needed`. Those are paths from the folder that the image is
 * built in, and a folder's ends with a slash.
 */
export function findEarlyInstalls(lines: string[], needed: string[]): EarlyInstall[] {
  const stages = new Map<string, [source: string, target: string][]>()
  const early: EarlyInstall[] = []
  let copied: [source: string, target: string][] = []

  for (const { line, name, rest } of instructionsIn(lines)) {
    const words = rest
      .replace(/[[\]",]/g, ' ')
      .split(' ')
      .filter((word) => word && !word.startsWith('--'))
    if (name === 'FROM') {
      copied = [...(stages.get(String(words[0]).toLowerCase()) ?? [])]
      if (words[2]) stages.set(words[2].toLowerCase(), copied)
    } else if (name === 'COPY' || name === 'ADD') {
      const target = words.pop() ?? '.'
      for (const word of words) copied.push([rest.includes('--from') ? inProject(word, target, needed) : word, target])
    } else if (name === 'RUN' && installsProject(rest.replace(/[[\]",]/g, ''))) {
      const mounts = [...rest.matchAll(/--mount=(\S+)/g)].map(([, options]) => options as string)
      const mounted = mounts
        .filter((each) => !/type=(?!bind)/.test(each))
        .map((each) => /\b(?:source|src)=([^,]+)/.exec(each)?.[1] ?? '.')
      const sources = [...copied.map(([source]) => source), ...mounted]
      const lacking = needed.filter((path) => !sources.some((source) => covers(source, path)))
      if (!lacking.length || !sources.some((source) => MANIFESTS.some((each) => covers(source, each)))) continue

      const target = copied.find(([source]) => MANIFESTS.some((each) => covers(source, each)))?.[1] ?? '.'
      const base = MANIFESTS.includes(posix.basename(target)) ? posix.dirname(target) : target.replace(/\/$/, '')
      early.push({ line, additions: lacking.map((path) => `COPY ${path} ${base}/${path}`) })
      for (const path of lacking) copied.push([path, base])
    }
  }
  return early
}

const MANIFESTS = ['package.json', 'package-lock.json', 'pnpm-lock.yaml', 'yarn.lock', 'bun.lock']

/** Whether a .dockerignore keeps a file out of the build. Gives the number of the line that does. */
export function findIgnoringLine(lines: string[], path: string): number | undefined {
  const patterns = lines.map((line) => line.trim())
  const last = patterns.findLastIndex((pattern) => /^[^#]/.test(pattern) && covers(pattern.replace(/^!/, ''), path))
  return last < 0 || patterns[last]?.startsWith('!') ? undefined : last + 1
}

function instructionsIn(lines: string[]): Instruction[] {
  const instructions: Instruction[] = []
  let last: Instruction | undefined
  let hereDocument: string | undefined

  for (const [index, raw] of lines.entries()) {
    const text = raw.trim().replace(/\s+/g, ' ')
    if (!text || text.startsWith('#')) continue
    const content = text.replace(/ ?\\$/, '')
    if (last) last.rest += `${hereDocument ? ' ; ' : ' '}${content}`
    else {
      const [name = '', ...words] = content.split(' ')
      last = { line: index + 1, name: name.toUpperCase(), rest: words.join(' ') }
      instructions.push(last)
    }
    hereDocument = text === hereDocument ? undefined : (hereDocument ?? /<<-?["']?(\w+)/.exec(text)?.[1])
    if (content === text && !hereDocument) last = undefined
  }
  return instructions
}

/** What part of the project a path in another stage most likely is. */
function inProject(path: string, target: string, needed: string[]): string {
  const name = posix.basename(path)
  const isWhole = !/[^.]\.|\*/.test(name) && (/^\.\/?$/.test(target) || posix.dirname(path) === '/')
  return needed.find((each) => `/${path}/`.includes(`/${each}`)) ?? (isWhole ? '.' : name)
}

function installsProject(command: string): boolean {
  return [...command.matchAll(INSTALL)].some(([, args]) => !/ (-g|--global|--location=global)\b/.test(args as string))
}

/** Whether one of Docker's patterns matches `path`, or a folder above it. A folder's `path` also goes by all in it. */
function covers(pattern: string, path: string): boolean {
  const normal = posix.normalize(pattern).replace(/^\/|\/$/g, '')
  if (normal === '.' || !normal || (path.endsWith('/') && normal.startsWith(path))) return true
  const wildcards: Record<string, string> = { '**/': '(.*/)?', '**': '.*', '*': '[^/]*', '?': '[^/]' }
  const source = normal.replace(/\*\*\/?|[^\w/]/g, (token) => wildcards[token] ?? `\\${token}`)
  return new RegExp(`^${source}(/|$)`).test(path)
}
