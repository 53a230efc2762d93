import type { DocumentKind } from '../../model/document-kind.ts';
import { dungeonKind } from '../dungeon/kind.ts';
import { levelKind } from '../level/kind.ts';
import { sketchKind } from '../sketch/kind.ts';
import { stageKind } from '../stage/kind.ts';
import type { Playable } from './pack.ts';

const LEVEL_KINDS = { sketch: sketchKind, dungeon: dungeonKind, stage: stageKind, level: levelKind };

export function kindOfLevel(level: Playable): DocumentKind<Playable> {
  return LEVEL_KINDS[level.kind];
}
