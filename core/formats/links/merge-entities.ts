import { fingerprint } from '../../base/fingerprint.ts';
import type { Entity, FieldValue } from '../../model/entity.ts';

export type Side = 'ours' | 'theirs';

/** An entity that both sides changed, as the merge keeps it and as the other side has it. */
export interface Dispute {
  readonly won?: Entity;
  readonly lost?: Entity;
  /** Follows the entity's name in a sentence. */
  readonly cause: string;
}

const isSame = (a: unknown, b: unknown): boolean => fingerprint([a]) === fingerprint([b]);
const valueOf = ({ fields = {} }: Entity, id: string): FieldValue[] =>
  Object.hasOwn(fields, id) ? [fields[id]] : [];

function mergeOne(base: Entity, won: Entity, lost: Entity): { entity: Entity; cause?: string } {
  let cause: string | undefined;
  function merged<Value>(read: (entity: Entity) => Value, clash: string): Value {
    if (isSame(read(won), read(base))) return read(lost);
    if (!isSame(read(lost), read(base)) && !isSame(read(lost), read(won))) cause ??= clash;
    return read(won);
  }
  const place = merged(({ x, y }) => ({ x, y }), 'was moved to different places here and in the file');
  const form = merged(
    ({ entityType, size }) => ({ entityType, ...(size && { size }) }),
    'was given different types or sizes here and in the file',
  );
  const fields = Object.keys({ ...base.fields, ...won.fields, ...lost.fields }).flatMap((id) =>
    merged((entity) => valueOf(entity, id), 'has a field that was set differently here and in the file').map(
      (value) => [id, value] as const,
    ),
  );
  return {
    entity: {
      id: base.id,
      ...form,
      ...place,
      ...(fields.length > 0 && { fields: Object.fromEntries(fields) }),
    },
    cause,
  };
}

/** Joins two sets of changes by the entities' ids. All three must count places from the same corner. */
export function mergeEntities(
  base: readonly Entity[],
  ours: readonly Entity[],
  theirs: readonly Entity[],
  winner: Side,
): { entities: Entity[]; disputes: Dispute[] } {
  const byId = (entities: readonly Entity[]): Map<string, Entity> =>
    new Map(entities.map((entity) => [entity.id, entity]));
  const before = byId(base);
  const winning = byId(winner === 'ours' ? ours : theirs);
  const losing = byId(winner === 'ours' ? theirs : ours);
  const entities: Entity[] = [];
  const disputes: Dispute[] = [];
  for (const id of new Set([...theirs, ...ours].map((entity) => entity.id))) {
    const old = before.get(id);
    const won = winning.get(id);
    const lost = losing.get(id);
    if (won && lost) {
      const { entity, cause } = mergeOne(old ?? lost, won, lost);
      entities.push(entity);
      if (cause) disputes.push({ won: entity, lost, cause });
    } else if (!old) entities.push(...[won, lost].filter((entity) => entity !== undefined));
    else if (!isSame(old, won ?? lost)) {
      disputes.push({ won, lost, cause: 'was removed on one side and changed on the other' });
      if (won) entities.push(won);
    }
  }
  return { entities, disputes };
}
