export interface Searchable {
  /** What it is called, in every language. */
  names: string[];
  /** Its group's name and its keywords, in every language. */
  otherWords: string[];
}

/** Case, hyphens, spaces and full-width letters make no difference: "setup" finds "Set-up guide". */
function plain(text: string): string {
  return text.normalize('NFKC').toLowerCase().replace(/[\s-]/g, '');
}

/** Those that hold every typed word: first where a name starts so, then where a name holds them, then by the rest. */
export function search<Item extends Searchable>(items: Item[], query: string): Item[] {
  const terms = query.split(/\s/).map(plain);
  const holds = (texts: string[]): boolean => terms.every((term) => texts.some((text) => plain(text).includes(term)));
  const startsSo = items.filter(({ names }) => names.some((name) => plain(name).startsWith(plain(query))));
  const byName = items.filter(({ names }) => holds(names));
  const byRest = items.filter(({ names, otherWords }) => holds([...names, ...otherWords]));
  return [...new Set([...startsSo, ...byName, ...byRest])];
}
