import { dungeonKind } from '../kinds/dungeon/kind.ts';
import { genreKind } from '../kinds/genre/kind.ts';
import { grammarKind } from '../kinds/grammar/kind.ts';
import { kitKind } from '../kinds/kit/kind.ts';
import { levelKind } from '../kinds/level/kind.ts';
import { missionKind } from '../kinds/mission/kind.ts';
import { packKind } from '../kinds/pack/kind.ts';
import { sketchKind } from '../kinds/sketch/kind.ts';
import { stageKind } from '../kinds/stage/kind.ts';

/** Every kind of document, by the name that its `kind` field holds. */
export const kinds = {
  sketch: sketchKind,
  genre: genreKind,
  dungeon: dungeonKind,
  grammar: grammarKind,
  mission: missionKind,
  kit: kitKind,
  level: levelKind,
  stage: stageKind,
  pack: packKind,
};
