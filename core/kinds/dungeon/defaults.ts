import { genreNamed } from '../../model/genre.ts';
import { isComposed, MAX_LOCKS, type Dungeon } from './dungeon.ts';
import type { DungeonChange } from './revise.ts';
import { composedTypes, standardTypes, type SegmentType } from './segment-types.ts';

type Asked = Pick<Dungeon, 'style' | 'method' | 'layout' | 'lockCount' | 'rules'> &
  Partial<Pick<Dungeon, 'types'>> & { drawn: boolean };

/** A dungeon is far larger than a sketch of its genre, so the quiet round its entrance is too. */
const SAFE_STEPS = 8;

/** Fills in what a request for a new dungeon leaves out. Only a composed dungeon has locks, so asking for them means one. */
export function withDefaults<Request extends Asked>({
  drawn,
  ...asked
}: Request): Omit<Request, 'drawn'> & Pick<Dungeon, 'types'> {
  const hasLook = asked.style !== 'pure' && asked.method !== 'paper';
  const wantsLocks = asked.rules?.locksMatter || (asked.lockCount ?? 0) > 0;
  const layout = asked.layout ?? ((drawn && hasLook) || wantsLocks ? 'composed' : undefined);
  return {
    ...asked,
    types: asked.types ?? defaultTypesFor({ layout }),
    ...(layout && { layout }),
    ...(isComposed({ layout }) && { lockCount: asked.lockCount ?? MAX_LOCKS }),
    ...(drawn && { rules: { ...genreNamed('dungeon').rules, safeStart: SAFE_STEPS, ...asked.rules } }),
  };
}

export function defaultTypesFor(settings: Pick<Dungeon, 'layout'>): SegmentType[] {
  return isComposed(settings) ? composedTypes() : standardTypes();
}

/** A change to the other layout. Types whose counts the designer has not touched take that layout's. */
export function layoutChange(dungeon: Dungeon, layout: NonNullable<Dungeon['layout']>): DungeonChange {
  const usual = defaultTypesFor(dungeon);
  const next = defaultTypesFor({ layout });
  const countsOf = (type?: SegmentType): string => JSON.stringify([type?.monsters, type?.treasures]);
  const types = dungeon.types.map((type) => {
    const position = usual.findIndex(({ symbol }) => symbol === type.symbol);
    if (position < 0 || countsOf(type) !== countsOf(usual[position])) return type;
    return { ...type, monsters: next[position].monsters, treasures: next[position].treasures };
  });
  if (!isComposed({ layout })) {
    const { locksMatter, ...rules } = dungeon.rules ?? {};
    return { layout, types, rules };
  }
  const style = dungeon.style === 'pure' ? 'mix' : dungeon.style;
  return { layout, types, style, method: 'default', lockCount: dungeon.lockCount ?? MAX_LOCKS };
}
