import { PGlite, type Transaction } from '@electric-sql/pglite'
import { refuse } from '@ware/core'
import type { Cart } from './cart.js'

interface Product {
  name: string
  cents: number
}

export interface Line {
  product: string
  quantity: number
  cents: number
}

export interface Order {
  id: string
  customer: string
  lines: Line[]
  shipping: number
}

/** A database in memory, with two customers and two products. */
export async function openStore(): Promise<PGlite> {
  const db = await PGlite.create()
  await db.exec(`
    create table customers (name text primary key, token text unique not null);
    create table products (name text primary key, cents int not null, stock int not null);
    create table orders (customer text references customers, id text, total int not null, primary key (customer, id));
    create table lines (
      customer text, id text, product text references products, quantity int not null, cents int not null,
      foreign key (customer, id) references orders
    );
    insert into customers values ('ada', 'ada-token'), ('bo', 'bo-token');
    insert into products values ('tea', 450, 100), ('mug', 1200, 5);
  `)
  return db
}

export async function findCustomer(db: PGlite, token: string): Promise<string | undefined> {
  const { rows } = await db.sql<{ name: string }>`select name from customers where token = ${token}`
  return rows[0]?.name
}

export async function findOrder(db: PGlite, customer: string, id: string): Promise<object | undefined> {
  const { rows } = await db.sql<object>`select id, total from orders where customer = ${customer} and id = ${id}`
  return rows[0]
}

export async function priceItems(db: PGlite, { items }: Cart): Promise<Line[]> {
  const names = items.map(({ product }) => product)
  const { rows } = await db.sql<Product>`select name, cents from products where name = any(${names})`
  return items.map((item) => {
    const product = rows.find(({ name }) => name === item.product)
    if (!product) refuse(`There is no product called ${item.product}`, { status: 422 })
    return { ...item, cents: product.cents }
  })
}

export const totalOf = ({ lines, shipping }: Order): number =>
  lines.reduce((sum, { quantity, cents }) => sum + quantity * cents, shipping)

type Writing = Order & { tx: Transaction }

export async function insertOrder({ tx, ...order }: Writing): Promise<void> {
  const { affectedRows } =
    await tx.sql`insert into orders values (${order.customer}, ${order.id}, ${totalOf(order)}) on conflict do nothing`
  if (!affectedRows) refuse(`Order ${order.id} has been placed already`, { status: 409 })
}

export async function insertLines({ tx, customer, id, lines }: Writing): Promise<void> {
  for (const { product, quantity, cents } of lines) {
    await tx.sql`insert into lines values (${customer}, ${id}, ${product}, ${quantity}, ${cents})`
  }
}

export async function takeStock({ tx, lines }: Writing): Promise<void> {
  for (const { product, quantity } of lines) {
    const { affectedRows } =
      await tx.sql`update products set stock = stock - ${quantity} where name = ${product} and stock >= ${quantity}`
    if (!affectedRows) refuse(`There is not enough ${product} in stock`, { status: 409 })
  }
}
