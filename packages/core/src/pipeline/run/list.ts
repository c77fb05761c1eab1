/** An item's place in a `List`. */
export interface Entry<Item> {
  readonly item: Item
  previous: Entry<Item> | undefined
  next: Entry<Item> | undefined
}

/** Items in the order in which they were added. A Set that fills and empties for each run would double a run's time. */
export class List<Item> {
  last: Entry<Item> | undefined = undefined

  add(item: Item): Entry<Item> {
    const entry: Entry<Item> = { item, previous: this.last, next: undefined }
    if (this.last !== undefined) this.last.next = entry
    this.last = entry
    return entry
  }

  remove(entry: Entry<Item>): void {
    const { previous, next } = entry
    if (previous !== undefined) previous.next = next
    if (next !== undefined) next.previous = previous
    else this.last = previous
    // An entry that is kept must not keep its neighbours.
    entry.previous = entry.next = undefined
  }

  latestFirst(): Item[] {
    const items: Item[] = []
    for (let entry = this.last; entry; entry = entry.previous) items.push(entry.item)
    return items
  }
}
