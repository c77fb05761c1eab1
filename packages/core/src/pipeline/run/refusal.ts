import { expected, invalidArgument, wareError } from '../../engine/errors.js'
import { expectOptions } from '../../engine/options.js'
import { fieldOf } from '../../engine/values.js'

// The errors that end a whole run. `guarding.ts` has the rules for when one is raised.

/**
 * The second argument of `refuse`.
 *
 * @example
 * refuse('Sign in', { status: 401, cause: tokenError })
 */
export interface RefusalOptions {
  /** An HTTP status from 400 to 599. By default, 403. */
  status?: number | undefined
  cause?: unknown
}

/**
 * Ends the whole run with a `WARE_REFUSED` error, which no `catch` step handles.
 *
 * @example
 * const user = (await findUser(token)) ?? refuse('Sign in', { status: 401 })
 */
export function refuse(message?: string, options: RefusalOptions = {}): never {
  try {
    expectOptions(options, ['status', 'cause'], 'the options of refuse', 'Check the spelling')
    expectWording(message, options.status, 'refuse')
  } catch (mistake) {
    // The mistake by itself would be an ordinary error, and a `catch` could let the run go on.
    throw undecided('a call of refuse', mistake)
  }
  throw createRefusal(message, options)
}

/** Throws unless a refusal can have this message and status. */
export function expectWording(message: unknown, status: unknown, owner: string): void {
  if (message !== undefined && typeof message !== 'string') {
    throw invalidArgument(expected(`a string as the message of ${owner}`, message, 'The client may see it'))
  }
  if (status !== undefined && !isErrorStatus(status)) {
    throw invalidArgument(expected(`400 to 599 as the status of ${owner}`, status, 'Give an HTTP error status'))
  }
}

/** Koa, and error handlers that follow http-errors, show the message to the client if it has `expose`. */
export function createRefusal(message = 'Refused', options: RefusalOptions): Error {
  const { status = 403 } = options
  return Object.assign(wareError('WARE_REFUSED', message, options as { cause: unknown }), {
    status,
    expose: status < 500,
  })
}

/** The refusal for a guard in `place` that has not decided. A client's own error stays as the client would see it. */
export function undecided(place: string, cause: unknown): Error {
  const status = [fieldOf(cause, 'status'), fieldOf(cause, 'statusCode')].find(isErrorStatus) ?? 500
  const own = fieldOf(cause, 'message')
  const isClients = status < 500 && typeof own === 'string'
  const message = isClients ? own : `Expected a decision from ${place}. The cause of this error says what came first`
  const headers = fieldOf(cause, 'headers')
  const expose = isClients && fieldOf(cause, 'expose') === true
  return Object.assign(createRefusal(message, { status, cause }), { expose }, isClients && headers && { headers })
}

/** It goes by the code, so that it holds for a refusal from any copy of core. */
export function isRefusal(error: unknown): boolean {
  return fieldOf(error, 'code') === 'WARE_REFUSED'
}

function isErrorStatus(status: unknown): status is number {
  return Number.isInteger(status) && (status as number) >= 400 && (status as number) < 600
}
