/** Names and paths are users' text: they must not start a new line, reorder one, or steer the terminal. */
export function printable(text: string): string {
  return text.replace(
    /[\p{Cc}\p{Zl}\p{Zp}\p{Bidi_Control}]/gu,
    (character) => `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`,
  )
}

const WIDE = /[\p{sc=Han}\p{sc=Hangul}\p{Emoji_Presentation}\u3000-\u30ff\uff01-\uff60]/gu

/** How many columns a terminal gives to `text`. */
export function widthOf(text: string): number {
  return [...text.replace(/[\p{Mn}\p{Cf}]/gu, '').replace(WIDE, '  ')].length
}

export function padEnd(text: string, width: number): string {
  return text + ' '.repeat(width - widthOf(text))
}

/** Cuts from the middle, and keeps more of the end: names that are alike differ there, and a location has its line. */
export function shorten(text: string, width: number): string {
  if (widthOf(text) <= width) return text
  const characters = [...text]
  for (let kept = width - 1; ; kept--) {
    const head = Math.floor(kept / 3)
    const short = [...characters.slice(0, head), '…', ...characters.slice(head).slice(head - kept)].join('')
    if (widthOf(short) <= width) return short
  }
}
