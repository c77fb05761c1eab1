export interface PrintedRow {
  name: string
  location: string
  calls: number
  running: number
  share: number
  waiting: number
  errors: number
}

const ROW = /^(.*?) {2,}(.*?) +(\d+) +(\d+\.\d\d) [█-▏ ]+(\d+)% +(\d+\.\d\d)[█-▏ ]*(\d*) *?(?: \d+\.\d\d.*)?$/gm

/** The rows of every table that the profiler printed into `output`. */
export function rowsIn(output: string): PrintedRow[] {
  return [...output.matchAll(ROW)].map(([, name, location, ...figures]) => {
    const [calls, running, share, waiting, errors] = figures.map(Number)
    return { name, location, calls, running, share, waiting, errors }
  })
}
