/** A small generator that gives the same choices for the same seed. */
export function seeded(seed: number) {
  let state = seed;
  const below = (count: number) => {
    state = (Math.imul(state, 1_664_525) + 1_013_904_223) >>> 0;
    return Math.floor((state / 2 ** 32) * count);
  };
  const pick = <Item>(items: readonly Item[]) => items[below(items.length)] as Item;
  /** Up to `most` different items. */
  const some = <Item>(items: readonly Item[], most: number) => [
    ...new Set(Array.from({ length: below(most + 1) }, () => pick(items))),
  ];
  return { below, pick, some };
}
