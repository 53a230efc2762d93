import { z } from 'zod';

/** What one segment can look like. `pure` has no look of its own: only the type's scores shape it. */
export const segmentStyleSchema = z.enum(['rooms', 'halls', 'caves', 'maze', 'pure']);
/** `mix` gives each district of a dungeon one of the drawn styles. */
export const styleSchema = z.enum(['mix', ...segmentStyleSchema.options]);

export type SegmentStyle = z.output<typeof segmentStyleSchema>;
export type CarvedStyle = Exclude<SegmentStyle, 'pure'>;
export type DungeonStyle = z.output<typeof styleSchema>;

export const STYLE_NAMES: Readonly<Record<DungeonStyle, string>> = {
  mix: 'Mixed',
  rooms: 'Rooms',
  halls: 'Halls',
  caves: 'Caves',
  maze: 'Maze',
  pure: 'Scores only',
};
