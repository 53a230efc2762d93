import { isRecord } from '../../base/is-record.ts';

/** The places, such as `size.hieght`, of what was given and did not survive checking. */
export function unknownSettings(given: unknown, checked: unknown, place = ''): string[] {
  if (Array.isArray(given) && Array.isArray(checked))
    return given.flatMap((item, at) => unknownSettings(item, checked[at], `${place}[${at}]`));
  if (!isRecord(given) || !isRecord(checked)) return [];
  return Object.entries(given).flatMap(([key, value]) => {
    const here = place === '' ? key : `${place}.${key}`;
    if (value === undefined) return [];
    return Object.hasOwn(checked, key) ? unknownSettings(value, checked[key], here) : [here];
  });
}
