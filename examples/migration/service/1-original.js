import original from 'warewolf'
import { explain, refund, signIn } from './old-steps.js'

// The original is CommonJS, so Node's import finds the function under `default`.
const warewolf = original.default ?? original

export const handler = warewolf(signIn, refund, explain)
