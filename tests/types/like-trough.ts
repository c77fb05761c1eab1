import type * as ours from '@ware/trough-compat'
import type * as theirs from 'trough-2'
import { same } from './same.cjs'

declare const types: [ours.Callback, ours.Middleware, ours.Pipeline, ours.Run, ours.Use]
same<[theirs.Callback, theirs.Middleware, theirs.Pipeline, theirs.Run, theirs.Use]>()(types, true)

declare const module: typeof ours
export const replacement: typeof theirs = module
