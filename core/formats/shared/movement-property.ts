import {
  MOVEMENT_PROPERTY,
  movementProfileSchema,
  type MovementProfile,
} from '../../model/movement-profile.ts';

/** The profile that an export of ours has among its properties. One that has been spoilt by editing gets a note. */
export function movementIn(text: string | undefined, notes: string[]): MovementProfile | undefined {
  if (text === undefined) return undefined;
  try {
    return movementProfileSchema.parse(JSON.parse(text));
  } catch {
    notes.push(
      `The property "${MOVEMENT_PROPERTY}" does not describe a player's movement, so it was left out.`,
    );
    return undefined;
  }
}
