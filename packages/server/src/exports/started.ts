/** Waits for the first item, so that a failure up to there is thrown here. The rest stays lazy. */
export async function started<Item>(
  items: AsyncGenerator<Item>,
): Promise<AsyncIterableIterator<Item>> {
  let first: IteratorResult<Item> | undefined = await items.next();
  const all: AsyncIterableIterator<Item> = {
    async next() {
      const held = first;
      first = undefined;
      return held ?? items.next();
    },
    return: () => items.return(undefined),
    [Symbol.asyncIterator]: () => all,
  };
  return all;
}
