/** The name of one of the five originals. It is also the flavour that events give. */
export type LibraryName = 'trough' | 'warewolf' | 'myddle' | 'processing-pipe' | 'rippleware'

/** An original, and what stands in for it. */
export interface Library {
  name: LibraryName
  /** The versions whose API we match. */
  range: string
  /** The last release of each line in that range, newest first. */
  releases: [string, ...string[]]
  /** The entry of the flavour that behaves as the original's code does. */
  entry: 'index' | 'published'
  /** Files that programs load by their path, each with the export that it gives. */
  files: Record<string, string>
}

/** The five originals. */
export const libraries: readonly Library[] = [
  { name: 'trough', range: '1.x || 2.x', releases: ['2.2.0', '1.0.5'], entry: 'index', files: { 'wrap.js': 'wrap' } },
  { name: 'warewolf', range: '2.x', releases: ['2.0.6'], entry: 'index', files: { 'lib/index.js': 'default' } },
  { name: 'myddle', range: '0.x || 1.x', releases: ['1.0.0'], entry: 'index', files: {} },
  { name: 'processing-pipe', range: '0.1.x', releases: ['0.1.2'], entry: 'published', files: {} },
  { name: 'rippleware', range: '^0.2.0-alpha.47', releases: ['0.2.0-alpha.47'], entry: 'published', files: {} },
]

/** All five names, for a sentence: `trough, warewolf, myddle, processing-pipe or rippleware`. */
export const anyLibrary = libraries
  .map(({ name }) => name)
  .join(', ')
  .replace(/, (?!.*,)/, ' or ')

/**
 * The library of that name, if it is one of the five.
 *
 * @example
 * libraryNamed('trough')?.range // '1.x || 2.x'
 */
export function libraryNamed(name: unknown): Library | undefined {
  return libraries.find((library) => library.name === name)
}

/** The library that a dependency is on, by its own name or by an alias such as `npm:trough@1`. */
export function libraryAskedFor(name: string, specifier: unknown): Library | undefined {
  return libraryNamed(/^npm:([^@]+)/.exec(String(specifier))?.[1] ?? name)
}

/** The package that holds a library's flavour. */
export function flavourOf({ name }: Library): string {
  return `@ware/${name}-compat`
}
