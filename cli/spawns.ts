import type { Command } from 'commander';
import { entityTypesOf } from '../core/model/entity-types.ts';
import type { Role } from '../core/model/entity.ts';
import type { SpawnTable } from '../core/model/spawn-table.ts';
import { genreFrom } from './steering.ts';

export function withTypesFrom(command: Command): Command {
  return command.option(
    '--types-from <genre>',
    "place this genre's entity types, with their damage: crawl, or a JSON file",
  );
}

/** The genre's types in these roles, all equally likely. */
export function spawnsFrom(genre: string | undefined, roles: readonly Role[]): SpawnTable | undefined {
  if (genre === undefined) return undefined;
  return { types: entityTypesOf(genreFrom(genre)).filter(({ role }) => roles.includes(role)), weights: {} };
}
