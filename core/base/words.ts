/** "1 base", "3 bases". */
export function counted(count: number, singular: string, plural = `${singular}s`): string {
  // The first use of a locale costs each thread tens of milliseconds.
  return `${count < 1000 ? count : count.toLocaleString('en')} ${count === 1 ? singular : plural}`;
}

/** "a", "a and b", "a, b and c". */
export function listed(items: readonly string[], conjunction = 'and'): string {
  if (items.length < 2) return items.join('');
  return `${items.slice(0, -1).join(', ')} ${conjunction} ${items[items.length - 1]}`;
}

export function capitalised(text: string): string {
  return text.charAt(0).toUpperCase() + text.slice(1);
}

/** `wanted`, or the first of "wanted 2", "wanted 3"… that is free. `wanted` gives way to keep within `maxLength`. */
export function freeName(wanted: string, isTaken: (name: string) => boolean, maxLength = Infinity): string {
  // A cut must not leave half of an emoji behind.
  const fitted = (ending: string): string =>
    wanted.slice(0, maxLength - ending.length).replace(/[\ud800-\udbff]$/, '') + ending;
  let name = fitted('');
  for (let n = 2; isTaken(name); n++) name = fitted(` ${n}`);
  return name;
}
