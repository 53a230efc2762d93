export const MINUTE = 60_000;
export const HOUR = 60 * MINUTE;
export const DAY = 24 * HOUR;

/** From the youngest age up: what is older than `after` keeps one item per `span`. */
export type Schedule = readonly { readonly after: number; readonly span: number }[];

/** Of times in order from the newest, the positions of those to drop. The newest of each span stays. */
export function thinnedOut(times: readonly number[], now: number, schedule: Schedule): number[] {
  const filled = new Set<string>();
  return times.flatMap((time, position) => {
    const rule = schedule.findLast(({ after }) => now - time >= after);
    if (!rule) return [];
    const slot = `${rule.span}:${Math.floor(time / rule.span)}`;
    if (filled.has(slot)) return [position];
    filled.add(slot);
    return [];
  });
}
