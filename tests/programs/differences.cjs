// For each row of the tables of differences that `ware try` detects, by its id: programs that meet that row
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
    falsyError: [
      (trough) => runTrough(trough, [throwing(undefined)]),
      (trough) => runTrough(trough, [() => Promise.reject(0)]),
    ],
    rejectsBeforeNext: [(trough) => runTrough(trough, [rejectEarly])],
    returnsForeignError: [(trough) => runTrough(trough, [foreignError])],
    lengthChanged: [
      (trough) => {
        const step = (value) => value
        const pipeline = trough().use(step)
        Object.defineProperty(step, 'length', { value: 2 })
        pipeline.run(1, ignore)
      },
    ],
    manySteps: [(trough) => runTrough(trough, times(2000, ignore))],
    deepNext: [(trough) => runTrough(trough, times(600, passOn))],
    tooDeep: [
      (trough) => {
        const pipeline = trough().use(function recurse() {
          let failure
          pipeline.run((error) => (failure = error))
          return failure
        })
        pipeline.run(ignore)
      },
    ],
    wrapWithInput: [(trough) => trough.wrap((value) => value, ignore, 1)],
  },

  warewolf: {
    falsyArgument: [(warewolf) => warewolf(ignore)(0)],
    nextTwice: [
      (warewolf) => runWarewolf(warewolf, [passOnTwice]),
      (warewolf) => runWarewolf(warewolf, [async (_value, next) => next(), passOnLater]),
    ],
    throwsAfterNext: [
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
    lateAssertion: [
      (warewolf) => runWarewolf(warewolf, [async () => {}, throwing(new AssertionError({ message: 'No' }))]),
    ],
    falsyError: [(warewolf) => runWarewolf(warewolf, [throwing(null)])],
    notAFunction: [(warewolf) => refused(() => warewolf('text')(1, ignore))],
    thenableWithoutCatch: [(warewolf) => warewolf(() => thenable((resolve) => resolve(1)))(1)],
    manySteps: [(warewolf) => warewolf(times(2000, async () => {}))(1)],
    deepNext: [(warewolf) => runWarewolf(warewolf, times(600, passOn))],
    tooDeep: [
      (warewolf) => {
        const handler = warewolf(function recurse(value) {
          return handler(value)
        })
        return handler(1).catch(ignore)
      },
    ],
  },

  myddle: {
    throwsBeforeNext: [
      (myddle) => runMyddle(myddle, [throwing(new Error('Early'))]),
      (myddle) => runMyddle(myddle, [rejectEarly]),
    ],
    nextTwice: [(myddle) => runMyddle(myddle, [passOnTwice])],
    noCallback: [(myddle) => myddle({}, [passOn]), (myddle) => myddle([passOn])],
    arrayContext: [(myddle) => myddle([], [passOn], ignore)],
    notAFunction: [(myddle) => refused(() => myddle({}, ['text'], ignore))],
    manySteps: [(myddle) => runMyddle(myddle, times(4000, passOn))],
    deepNext: [(myddle) => runMyddle(myddle, times(600, passOn))],
    tooDeep: [
      (myddle) => {
        const recurse = (context, done) => myddle(context, [recurse], done)
        return runMyddle(myddle, [recurse])
      },
    ],
  },

  'processing-pipe': {
    overlap: [
      (Pipe) => {
        const pipe = pipeOf(Pipe, [(next) => setImmediate(next)])
        return Promise.all([1, 2].map((data) => finished((done) => pipe.flood(data, () => done()))))
      },
    ],
    passesForeignError: [(Pipe) => runPipe(Pipe, [(next) => next(foreignError())])],
    nextTwice: [
      (Pipe) => runPipe(Pipe, [(next) => [next(), next()]]),
      (Pipe) =>
        runPipe(Pipe, [
          function abortAndPassOn(next) {
            this.abort()
            next()
          },
        ]),
    ],
    throwsBeforeNext: [(Pipe) => runPipe(Pipe, [throwing(new Error('Early'))]), (Pipe) => runPipe(Pipe, [rejectEarly])],
    notAFunction: [(Pipe) => refused(() => new Pipe().place('text'))],
    manySteps: [(Pipe) => runPipe(Pipe, times(4600, passPiece))],
    deepNext: [(Pipe) => runPipe(Pipe, times(600, passPiece))],
    tooDeep: [
      (Pipe) => {
        const recurse = (next) => pipeOf(Pipe, [recurse]).flood(1, (error) => next(error))
        return runPipe(Pipe, [recurse])
      },
    ],
  },

  rippleware: {
    asyncHandler: [
      (compose) => compose().use(async () => 1)(1),
      (compose) => compose().use([['*', async () => 2]])(1),
      (compose) => compose().pre(() => async () => 3)(1),
      (compose) => compose().use(compose.pre(() => async () => 4))(1),
    ],
    overlap: [
      (compose) => {
        const app = compose().use(ignore)
        return Promise.all([app(1), app(2)])
      },
    ],
    sep: [(compose) => compose().sep(ignore)(1)],
    path: [(compose) => compose().use(/$.a/)({ a: 1 })],
    undefinedState: [(compose) => compose().use((_input, { useState }) => useState(undefined))(1)],
    looseDeps: [(compose) => callTwice(compose().use(effectOnInput), 1, '1')],
    metaBesideOthers: [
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
    listOfOne: [(compose) => compose().use([ignore])(1)],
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
    (Pipe) => {
      function Subclass() {
        Pipe.call(this)
      }
      require('node:util').inherits(Subclass, Pipe)
      return runPipe(Subclass, [passPiece])
    },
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

function forgets(_value, _next) {}

/** Each begins a run that never finishes. */
exports.stalling = {
  trough: (trough) => runTrough(trough, [passOn, forgets]),
  warewolf: (warewolf) => runWarewolf(warewolf, [passOn, forgets]),
  myddle: (myddle) => runMyddle(myddle, [passOn, forgets]),
  'processing-pipe': (Pipe) => runPipe(Pipe, [passPiece, forgets]),
  rippleware: (compose) => compose().use(() => new Promise(ignore))(1),
}
