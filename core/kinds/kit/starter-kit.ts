import stoneKeep from '../../../assets/kits/stone-keep.json' with { type: 'json' };
import { kitSchema, type Kit } from './kit.ts';

export const STARTER_KIT = { id: 'starter-kit', name: 'Stone keep' } as const;

let parsed: Kit | undefined;

export function starterKit(): Kit {
  return (parsed ??= kitSchema.parse(stoneKeep));
}
