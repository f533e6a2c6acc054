/** Thousands separators, without the machine's locale. */
export function grouped(number: number): string {
  return String(number).replace(/\B(?=(\d{3})+$)/g, ',');
}

export function counted(count: number, noun: string): string {
  const plural = /(s|ch)$/.test(noun) ? `${noun}es` : `${noun.replace(/(?<![aeo])y$/, 'ie')}s`;
  return `${grouped(count)} ${count === 1 ? noun : plural}`;
}

/** "a, b and c", or "a, b and 3 more" past the limit. */
export function listed(items: readonly string[], limit = 3, conjunction = 'and'): string {
  const shown = items.length > limit + 1 ? [...items.slice(0, limit), `${grouped(items.length - limit)} more`] : items;
  return shown.length < 2 ? shown.join('') : `${shown.slice(0, -1).join(', ')} ${conjunction} ${shown.at(-1)}`;
}
