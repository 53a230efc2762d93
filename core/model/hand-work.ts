/** One thing that a designer painted, placed, pinned, locked, named or set. */
export interface HandWork {
  /** The same for as long as the thing is there and as the designer left it. */
  readonly key: string;
  /** Names it in a question, such as "The pinned enemy in Forecourt". */
  readonly label: string;
}

/** What a replacement would take away, as the lines of a question. */
export function lostWork(before: readonly HandWork[], after: readonly HandWork[]): string[] {
  const kept = new Set(after.map(({ key }) => key));
  const counts = new Map<string, number>();
  for (const { key, label } of before) if (!kept.has(key)) counts.set(label, (counts.get(label) ?? 0) + 1);
  return [...counts].map(([label, count]) => (count > 1 ? `${label} (× ${count})` : label));
}
