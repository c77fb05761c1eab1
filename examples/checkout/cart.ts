import { refuse } from '@ware/core'
import { z } from 'zod'

const code = z.string().regex(/^[\w-]{1,64}$/)

const cart = z.object({
  country: z.string().regex(/^[A-Z]{2}$/),
  items: z
    .array(z.object({ product: code, quantity: z.int().min(1).max(100) }))
    .min(1)
    .max(100),
})

export type Cart = z.infer<typeof cart>

function check<Value>(schema: z.ZodType<Value>, value: unknown): Value {
  const { success, data, error } = schema.safeParse(value)
  if (!success) refuse(z.prettifyError(error), { status: 400 })
  return data
}

function parseJson(text: string): unknown {
  try {
    return JSON.parse(text)
  } catch {
    refuse('The body is not JSON', { status: 400 })
  }
}

export const parseCart = (body: string): Cart => check(cart, parseJson(body))

export const checkId = (id: string): string => check(code, id)
