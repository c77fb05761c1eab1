/** What a plugin's row stands for. */
export type Kind = 'set-up' | 'parse' | 'transform' | 'stringify'

/** What the report calls a row. A transformer is what people mean by the plugin, so it goes by the name alone. */
export function titleOf({ name, kind = 'step' }: { name: string; kind?: string | undefined }): string {
  return kind === 'step' || kind === 'transform' ? name : `${name} (${kind})`
}
