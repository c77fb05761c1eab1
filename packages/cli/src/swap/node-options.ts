import { preloadWith, type Settings, settingsIn } from './settings.js'

/** A word of NODE_OPTIONS, with its quotes. Only a quote and a backslash mean anything inside those. */
const WORD = /(?:"(?:\\.|[^"\\])*"|[^ "])+/gs

function unquote(word: string): string {
  return word.replace(/"((?:\\.|[^"\\])*)"/gs, (_quoted, text: string) => text.replace(/\\(.)/gs, '$1'))
}

/** A value for NODE_OPTIONS that loads the preload before all else in `options`. */
export function withPreload(options: string | undefined, settings: Settings): string {
  return `--require "${preloadWith(settings).replace(/["\\]/g, '\\$&')}" ${options ?? ''}`.trimEnd()
}

/**
 * The same options with only one `--require`: that of the preload, which then loads the others. Next 15 rewrites
 * NODE_OPTIONS for its workers, and joins all such flags into one path. A project that has one of its own, as each does
 * under Plug'n'Play, would build alone and crash with ours.
 */
export function withOneRequire(options: string): string {
  const settings = settingsIn(options)
  if (!settings) return options
  const words: string[] = options.match(WORD) ?? []
  const requires = new Set(settings.requires)
  const others: string[] = []
  for (let word = words.shift(); word; word = words.shift()) {
    const flag = /^(?:--require|-r)(?:=(.*))?$/s.exec(unquote(word))
    if (flag) requires.add(flag[1] ?? unquote(words.shift() ?? ''))
    else others.push(word)
  }
  return withPreload(others.join(' '), { ...settings, requires: [...requires].filter((path) => !settingsIn(path)) })
}
