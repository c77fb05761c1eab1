/** The variable through which the launcher tells every process of the command what to do. */
export const SETTINGS_VARIABLE = 'WARE_SWAP'

/** What it holds, as JSON. */
export interface Settings {
  /** The folder for the journals. */
  journals: string
  /** Whether to count runs and look for differences. That would distort a profile. */
  detects: boolean
}
