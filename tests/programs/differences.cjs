// For each row of the tables of differences that `ware try` detects, by its first words: programs that meet that row
// and no other. Each is given the library. `harmless` has programs that come close to a row, and meet none.
const { AssertionError } = require('node:assert')
const { runInNewContext } = require('node:vm')

const ignore = () => {}
const foreignError = () => runInNewContext('new Error("From another realm")')
const times = (count, step) => Array(count).fill(step)
const finished = (begin) => new Promise((resolve) => begin(resolve))
const throwing = (error) => () => {
  throw error
}
const thenable = (then) => Object.fromEntries([['then', then]])
const refused = (call) => require('node:assert').throws(call, TypeError)

const runTrough = (trough, steps) =>
  finished((done) => steps.reduce((pipeline, step) => pipeline.use(step), trough()).run(1, done))
const runWarewolf = (warewolf, steps) => finished((done) => warewolf(steps)(1, done))
const runMyddle = (myddle, steps) => finished((done) => myddle({}, steps, done))
function pipeOf(Pipe, pieces) {
  const pipe = new Pipe()
  for (const piece of pieces) pipe.place(piece)
  return pipe
}
const runPipe = (Pipe, pieces) => finished((done) => pipeOf(Pipe, pieces).flood(1, done))

const passOn = (_value, next) => next()
const passOnLater = (_value, next) => void setImmediate(next)
const passOnTwice = (_value, next) => [next(), next()]
const rejectEarly = async (_value, _next) => Promise.reject(new Error('Early'))
const passPiece = (next) => next(1)

async function callTwice(app, ...inputs) {
  for (const input of inputs) await app(input)
}
const effectOnInput = (input, { useEffect }) => useEffect(ignore, [input])

exports.meeting = {
  trough: {
    'A step throws or rejects with a falsy': [
      (trough) => runTrough(trough, [throwing(undefined)]),
      (trough) => runTrough(trough, [() => Promise.reject(0)]),
    ],
    'An `async` step that takes `next`': [(trough) => runTrough(trough, [rejectEarly])],
    'A step returns an Error from another realm': [(trough) => runTrough(trough, [foreignError])],
    "A step's `length` changes": [
      (trough) => {
        const step = (value) => value
        const pipeline = trough().use(step)
        Object.defineProperty(step, 'length', { value: 2 })
        pipeline.run(1, ignore)
      },
    ],
    'About 2,000': [(trough) => runTrough(trough, times(2000, ignore))],
    'Code after': [(trough) => runTrough(trough, times(600, passOn))],
    'Runs nested': [
      (trough) => {
        const pipeline = trough().use(function recurse() {
          let failure
          pipeline.run((error) => (failure = error))
          return failure
        })
        pipeline.run(ignore)
      },
    ],
    '`wrap(': [(trough) => trough.wrap((value) => value, ignore, 1)],
  },

  warewolf: {
    'A falsy last argument': [(warewolf) => warewolf(ignore)(0)],
    '`next` twice': [
      (warewolf) => runWarewolf(warewolf, [passOnTwice]),
      (warewolf) => runWarewolf(warewolf, [async (_value, next) => next(), passOnLater]),
    ],
    'In an asynchronous run': [
      (warewolf) =>
        finished((done) => {
          function passOnAndCatch(_value, next) {
            setImmediate(() => done(require('node:assert').throws(next, /Late/)))
          }
          warewolf(async () => {}, passOnAndCatch)(1, throwing(new Error('Late')))
        }),
      (warewolf) =>
        finished((done) => {
          function throwAfter(_value, next) {
            next()
            throw new Error('Late')
          }
          require('node:assert').throws(() => warewolf(throwAfter, passOnLater)(1, done), /Late/)
        }),
    ],
    'An `AssertionError`': [
      (warewolf) => runWarewolf(warewolf, [async () => {}, throwing(new AssertionError({ message: 'No' }))]),
    ],
    'A step throws or rejects with a falsy': [(warewolf) => runWarewolf(warewolf, [throwing(null)])],
    'A truthy non-function': [(warewolf) => refused(() => warewolf('text')(1, ignore))],
    'A thenable without': [(warewolf) => warewolf(() => thenable((resolve) => resolve(1)))(1)],
    Thousands: [(warewolf) => warewolf(times(2000, async () => {}))(1)],
    'Code after': [(warewolf) => runWarewolf(warewolf, times(600, passOn))],
    'Handlers nested': [
      (warewolf) => {
        const handler = warewolf(function recurse(value) {
          return handler(value)
        })
        return handler(1).catch(ignore)
      },
    ],
  },

  myddle: {
    'A step throws': [
      (myddle) => runMyddle(myddle, [throwing(new Error('Early'))]),
      (myddle) => runMyddle(myddle, [rejectEarly]),
    ],
    '`done` twice': [(myddle) => runMyddle(myddle, [passOnTwice])],
    'No callback': [(myddle) => myddle({}, [passOn]), (myddle) => myddle([passOn])],
    'An array as the context': [(myddle) => myddle([], [passOn], ignore)],
    'A non-function': [(myddle) => refused(() => myddle({}, ['text'], ignore))],
    'About 4,000': [(myddle) => runMyddle(myddle, times(4000, passOn))],
    'Code after': [(myddle) => runMyddle(myddle, times(600, passOn))],
    'Runs nested': [
      (myddle) => {
        const recurse = (context, done) => myddle(context, [recurse], done)
        return runMyddle(myddle, [recurse])
      },
    ],
  },

  'processing-pipe': {
    'Overlapping floods': [
      (Pipe) => {
        const pipe = pipeOf(Pipe, [(next) => setImmediate(next)])
        return Promise.all([1, 2].map((data) => finished((done) => pipe.flood(data, () => done()))))
      },
    ],
    '`next` with an Error': [(Pipe) => runPipe(Pipe, [(next) => next(foreignError())])],
    Subclassing: [(Pipe) => refused(() => Pipe.call({}))],
    '`next` after `abort`': [
      (Pipe) => runPipe(Pipe, [(next) => [next(), next()]]),
      (Pipe) =>
        runPipe(Pipe, [
          function abortAndPassOn(next) {
            this.abort()
            next()
          },
        ]),
    ],
    'A piece throws': [(Pipe) => runPipe(Pipe, [throwing(new Error('Early'))]), (Pipe) => runPipe(Pipe, [rejectEarly])],
    'A non-function': [(Pipe) => refused(() => new Pipe().place('text'))],
    'About 4,600': [(Pipe) => runPipe(Pipe, times(4600, passPiece))],
    'Code after': [(Pipe) => runPipe(Pipe, times(600, passPiece))],
    'Floods nested': [
      (Pipe) => {
        const recurse = (next) => pipeOf(Pipe, [recurse]).flood(1, (error) => next(error))
        return runPipe(Pipe, [recurse])
      },
    ],
  },

  rippleware: {
    'An `async` function': [
      (compose) => compose().use(async () => 1)(1),
      (compose) => compose().use([['*', async () => 2]])(1),
      (compose) => compose().pre(() => async () => 3)(1),
      (compose) => compose().use(compose.pre(() => async () => 4))(1),
    ],
    'Overlapping calls': [
      (compose) => {
        const app = compose().use(ignore)
        return Promise.all([app(1), app(2)])
      },
    ],
    '`sep`': [(compose) => compose().sep(ignore)(1)],
    Paths: [(compose) => compose().use(/$.a/)({ a: 1 })],
    '`useState(undefined)`': [(compose) => compose().use((_input, { useState }) => useState(undefined))(1)],
    '`useEffect`': [(compose) => callTwice(compose().use(effectOnInput), 1, '1')],
    'Meta into an app': [
      (compose) =>
        compose()
          .use((_input, { useMeta }) => useMeta('meta'))
          .use(
            compose().use(ignore),
            ignore,
          )(1),
      (compose) =>
        compose()
          .use((_input, { useMeta }) => useMeta('meta'))
          .use(
            compose().use(ignore),
            compose().use(ignore),
          )(1),
    ],
    '`[a]`': [(compose) => compose().use([ignore])(1)],
  },
}

exports.harmless = {
  trough: [
    (trough) => runTrough(trough, [throwing(new Error('Plain'))]),
    (trough) => runTrough(trough, [async (_value, next) => next(), () => new Error('Plain')]),
    (trough) => runTrough(trough, [...times(1500, ignore), passOnLater, ...times(1500, ignore)]),
    (trough) => runTrough(trough, times(400, passOn)),
    (trough) => runTrough(trough, [passOnTwice]),
    (trough) => trough.wrap((value) => value, ignore)(1),
  ],
  warewolf: [
    (warewolf) => warewolf(ignore, null)(0, 1),
    (warewolf) => runWarewolf(warewolf, [async () => {}, throwing(new Error('Plain'))]),
    (warewolf) => refused(() => warewolf(passOn)(1, throwing(new TypeError('In a synchronous run')))),
    (warewolf) => warewolf.wareBuilder(() => ignore)('text')(1),
  ],
  myddle: [
    (myddle) => myddle([passOn], ignore),
    (myddle) => runMyddle(myddle, [(_context, done) => done(new Error('Plain'))]),
  ],
  'processing-pipe': [
    (Pipe) => runPipe(class extends Pipe {}, [(next) => next(new Error('Plain'))]),
    (Pipe) => pipeOf(Pipe, [passPiece]).flood(1),
  ],
  rippleware: [
    (compose) => callTwice(compose().use(effectOnInput), 1, 1, 2),
    (compose) => compose().use(Object.freeze([ignore, ignore]))(1),
    (compose) =>
      compose()
        .ctx((hooks) => hooks.useState(1))
        .use(
          compose().use(ignore),
          ignore,
        )(1),
  ],
}
