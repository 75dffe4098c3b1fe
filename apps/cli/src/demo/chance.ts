export function between(least: number, most: number): number {
  return Math.round(least + Math.random() * (most - least));
}

export function happens(likelihood: number): boolean {
  return Math.random() < likelihood;
}

export function anyOf<Item>(items: readonly [Item, ...Item[]]): Item {
  return items[Math.floor(Math.random() * items.length)] ?? items[0];
}
