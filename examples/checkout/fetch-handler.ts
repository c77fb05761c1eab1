import { type Env, errorReply } from './call.js'
import { answer, placeOrder, showOrder } from './orders.js'

const routes = new Map([
  ['PUT', placeOrder],
  ['GET', showOrder],
])

/** Answers a request as Deno, Bun and Workers hand it over. Rejects if its signal aborts. */
export async function handle(request: Request, env: Env): Promise<Response> {
  const { method, url, headers, signal } = request
  const route = routes.get(method)
  const id = new URL(url).pathname.match(/^\/orders\/([^/]+)$/)?.[1]
  const { status, body } =
    route && id
      ? await answer(
          route,
          { authorization: headers.get('authorization'), id, body: await request.text() },
          env,
          signal,
        )
      : errorReply(404, 'There is no such route')
  return Response.json(body, { status })
}
