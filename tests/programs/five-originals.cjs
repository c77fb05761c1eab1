// Runs one step on each of the five, under its original's name. It is ES2015, for old bundlers.
const trough = require('trough')
const warewolf = require('warewolf').default
const myddle = require('myddle')
const Pipe = require('processing-pipe')
const compose = require('rippleware').default

const finished = (begin) => new Promise((resolve) => begin((_error, value) => resolve(value)))
const inTrough = (count) => count + 1
const inWarewolf = (count) => count + 1
const inMyddle = (context, done) => done(void context.count++)
const inPipe = (next, count) => next(count + 1)
const inRippleware = (count) => count + 1
const pipe = new Pipe()
pipe.place(inPipe)

Promise.all([
  finished((done) => trough().use(inTrough).run(0, done)),
  warewolf(inWarewolf)(1),
  finished((done) => myddle({ count: 2 }, [inMyddle], (error, context) => done(error, context.count))),
  finished((done) => pipe.flood(3, (error, _context, count) => done(error, count))),
  compose().use(inRippleware)(4),
]).then((results) => console.log(results.join(' ')))
