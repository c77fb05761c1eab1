/** Stands in for a payment provider. These are the orders that have been refunded. */
export const refunded = []

const prices = new Map([['a-17', 21]])

/** Refunds an order, and gives the reply for the client. */
export async function payBack(order) {
  if (!prices.has(order)) throw Object.assign(new Error('No such order'), { status: 404 })
  refunded.push(order)
  return { statusCode: 200, body: `Refunded ${prices.get(order)}` }
}

export function replyTo(error) {
  const isForCaller = error.status && error.expose !== false
  return isForCaller ? { statusCode: error.status, body: error.message } : { statusCode: 500, body: 'Try again' }
}
