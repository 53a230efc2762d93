import type { Rect, Size } from '../../base/grid/grid.ts';
import type { Field, FieldValues, Role } from '../../model/entity.ts';

/** A type of entity as a game's file defines it. Its fields go by their names in the file. */
export interface EntityDefinition {
  /** What the file calls it. */
  readonly key: string;
  readonly tags: readonly string[];
  /** In tiles. */
  readonly size: Size;
  readonly fields: readonly Field[];
  readonly colour?: string;
  readonly sprite?: ImagePart;
  /** By field and then by value, for choices that have a picture. */
  readonly choiceSprites?: ReadonlyMap<string, ReadonlyMap<string, ImagePart>>;
  /** The sides that an instance cannot change. */
  readonly fixed?: { readonly width: boolean; readonly height: boolean };
  /** Where the file states it. */
  readonly role?: Role;
}

/** In pixels. */
export interface ImagePart extends Rect {
  readonly image: string;
}

/**
 * What one tile of a genre stands for. A map's rows must tell a locked door from an open one and a key from a potion,
 * so one definition can give several types.
 */
export interface FileEntityType extends EntityDefinition {
  /** The same in all of a game's maps. */
  readonly id: string;
  readonly name: string;
  readonly role: Role;
  /** What every entity of this type holds in fields that are therefore not among `fields`. */
  readonly values?: FieldValues;
  /** For a door or an opener that links set apart: the id of the type that it has without them. */
  readonly unlinked?: string;
  /** For a door: the id of the type that opens it. */
  readonly opener?: string;
  /** For a door that a link ties to its opener: the field, and whether it is the door's or the opener's. */
  readonly link?: { readonly field: string; readonly isOnDoor: boolean };
}

/** The name of the link field that stands for one entry of a list of links. The first is entry 0. */
export function listEntryName(list: string, entry: number): string {
  return `${list} #${entry + 1}`;
}

export function listNameOf(field: string): string {
  return field.replace(/ #\d+$/, '');
}
