import myddle = require('@ware/myddle-compat')
import Pipe = require('@ware/processing-pipe-compat')
import PublishedPipe = require('@ware/processing-pipe-compat/published')
import compose = require('@ware/rippleware-compat')
import publishedCompose = require('@ware/rippleware-compat/published')
import trough = require('@ware/trough-compat')
import warewolf = require('@ware/warewolf-compat')

import { same } from './same.cjs'

same<trough.Pipeline[]>()([trough(), trough.trough(), trough.default()], true)
same<trough.Run>()(trough.wrap(String, String), true)
same<warewolf.Handler<[number]>[]>()([warewolf<[number]>(), warewolf.default<[number]>()], true)
same<warewolf.Handler<[number]>>()(warewolf.wareBuilder()<[number]>(), true)
same<Promise<number>[]>()([myddle(1, []), myddle.myddle(1, []), myddle.default(1, [])], true)
same<Pipe<number>[]>()([new Pipe<number>(), new Pipe.Pipe<number>(), new Pipe.default<number>()], true)
same<PublishedPipe.Callback<number> | undefined>()(new PublishedPipe<number>().onDone, true)
same<compose.App[]>()([compose().use(compose.noop()), publishedCompose.default()], true)
