import { parseDocument, type DocumentBody } from '../documents/documents.ts';
import { dungeonExamples } from '../kinds/dungeon/examples.ts';
import { levelExamples } from '../kinds/level/examples.ts';
import { missionExamples } from '../kinds/mission/examples.ts';
import { packExamples } from '../kinds/pack/examples.ts';
import { sketchExamples } from '../kinds/sketch/examples.ts';
import { stageExamples } from '../kinds/stage/examples.ts';
import type { Example } from '../model/example.ts';

export const STARTER_NAME = 'Starter project';

const EXAMPLES = [
  sketchExamples,
  dungeonExamples,
  missionExamples,
  levelExamples,
  stageExamples,
  packExamples,
];

/** The worked examples that the first launch opens. */
export function starterDocuments(): Example<DocumentBody>[] {
  return EXAMPLES.flat().map(({ id, name, body }) => ({
    id,
    name,
    body: parseDocument(body, `The example "${name}"`),
  }));
}
