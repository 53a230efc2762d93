import { newId } from '../../base/ids.ts';
import { MAX_NAME_LENGTH } from '../../base/limits.ts';
import { freeName } from '../../base/words.ts';
import { choiceLists, type Kit, type VolumeChoice } from './kit.ts';
import { MARKER_NAMES, MARKER_TYPES, volumeIdOf, type MarkerType, type Volume } from './volume.ts';

// These change a kit in place, and are meant for the draft of an edit.

/** One list of weighted volumes in a kit's tables. */
export type VolumeRole =
  | { readonly table: 'instructions'; readonly symbol: string }
  | { readonly table: 'replacements'; readonly marker: MarkerType }
  | { readonly table: 'plainRooms' }
  | { readonly table: 'corridors' };

export function roleName(role: VolumeRole): string {
  if (role.table === 'instructions') return role.symbol;
  if (role.table === 'replacements') return `Unused ${MARKER_NAMES[role.marker].toLowerCase()}`;
  return role.table === 'plainRooms' ? 'Plain rooms' : 'Corridors';
}

/** Every role of a kit, with one for each of `symbols` that has no row yet. */
export function rolesOf(kit: Kit, symbols: Iterable<string>): VolumeRole[] {
  return [
    ...[...new Set([...kit.instructions.map(({ symbol }) => symbol), ...symbols])].map(
      (symbol): VolumeRole => ({
        table: 'instructions',
        symbol,
      }),
    ),
    { table: 'plainRooms' },
    { table: 'corridors' },
    ...(kit.tiles ? [] : MARKER_TYPES).map((marker): VolumeRole => ({ table: 'replacements', marker })),
  ];
}

export function choicesFor(kit: Kit, role: VolumeRole): VolumeChoice[] | undefined {
  if (role.table === 'instructions')
    return kit.instructions.find(({ symbol }) => symbol === role.symbol)?.volumes;
  return role.table === 'replacements'
    ? kit.replacements.find(({ marker }) => marker === role.marker)?.volumes
    : kit[role.table];
}

/** A role's list, with a row added for it if there was none. */
export function rowFor(kit: Kit, role: VolumeRole): VolumeChoice[] {
  if (!choicesFor(kit, role) && role.table === 'instructions')
    kit.instructions.push({ symbol: role.symbol, volumes: [] });
  if (!choicesFor(kit, role) && role.table === 'replacements')
    kit.replacements.push({ marker: role.marker, volumes: [] });
  return choicesFor(kit, role) ?? [];
}

/** Gives a volume a weight in a role, or with null takes it out. */
export function assign(kit: Kit, role: VolumeRole, volume: string, weight: number | null): void {
  const choices = rowFor(kit, role);
  const at = choices.findIndex((choice) => choice.volume === volume);
  choices.splice(at < 0 ? choices.length : at, 1, ...(weight === null ? [] : [{ volume, weight }]));
}

export function freeVolumeName({ volumes }: Kit, wanted: string): string {
  return freeName(wanted, (name) => volumes.some((one) => one.name === name), MAX_NAME_LENGTH);
}

/** A volume like `model` to add to a kit, with a name and an id of its own. */
export function newVolumeLike(kit: Kit, model: Volume): Volume {
  return { ...model, id: newId(), name: freeVolumeName(kit, model.name) };
}

export function renameVolume(kit: Kit, from: string, to: string): void {
  for (const volume of kit.volumes)
    if (volume.name === from) Object.assign(volume, { id: volumeIdOf(volume), name: to });
  for (const choice of choiceLists(kit).flatMap(({ choices }) => choices))
    if (choice.volume === from) choice.volume = to;
}

export function removeVolume(kit: Kit, name: string): void {
  const at = kit.volumes.findIndex((volume) => volume.name === name);
  if (at < 0) return;
  const id = volumeIdOf(kit.volumes[at]);
  kit.volumes.splice(at, 1);
  if (kit.look) kit.look.pieces = kit.look.pieces.filter(({ use }) => use.kind !== 'volume' || use.id !== id);
  for (const { choices } of choiceLists(kit))
    for (let at = choices.length - 1; at >= 0; at--) if (choices[at].volume === name) choices.splice(at, 1);
}
