/** One line per tenant, served in turns, so that a busy tenant cannot starve a quiet one. */
export class FairQueue<Item> {
  /** In the order of whose turn is next. */
  readonly #lines = new Map<string | null, Set<Item>>();
  #size = 0;

  get size(): number {
    return this.#size;
  }

  sizeOf(tenantId: string | null): number {
    return this.#lines.get(tenantId)?.size ?? 0;
  }

  add(tenantId: string | null, item: Item): void {
    this.#lines.set(tenantId, (this.#lines.get(tenantId) ?? new Set<Item>()).add(item));
    this.#size += 1;
  }

  remove(tenantId: string | null, item: Item): void {
    const line = this.#lines.get(tenantId);
    if (!line?.delete(item)) return;
    this.#size -= 1;
    if (line.size === 0) this.#lines.delete(tenantId);
  }

  /** Takes the next item that can be served. Its tenant goes to the back. */
  take(canServe: (item: Item) => boolean): Item | undefined {
    for (const [tenantId, line] of this.#lines) {
      for (const item of line) {
        if (!canServe(item)) continue;
        this.remove(tenantId, item);
        if (this.#lines.delete(tenantId)) this.#lines.set(tenantId, line);
        return item;
      }
    }
    return undefined;
  }
}
