import type { Style } from '../../../core/model/genre-schema.ts';

export const STYLE_OPTIONS: readonly { value: Style; label: string; hint: string }[] = [
  { value: 'terrain', label: 'Terrain', hint: 'Open ground between ragged cliffs.' },
  { value: 'rooms', label: 'Dungeon', hint: 'Rooms, pillared halls and corridors.' },
  { value: 'arena', label: 'Arena', hint: 'Built walls, with crates and barricades for cover.' },
];
