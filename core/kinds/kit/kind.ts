import { counted } from '../../base/words.ts';
import type { DocumentKind } from '../../model/document-kind.ts';
import { kitSchema, type Kit } from './kit.ts';
import { shapeOf } from './shape.ts';
import { planThumbnail } from './thumbnail.ts';

export const kitKind: DocumentKind<Kit> = {
  schema: kitSchema,
  summary: ({ volumes }) => `Kit · ${counted(volumes.length, 'volume')}`,
  thumbnail({ volumes }) {
    const poses = volumes.slice(0, 4).map((volume) => shapeOf(volume).pose(0));
    const pitch = 1 + Math.max(0, ...poses.flatMap(({ plan }) => [plan.width, plan.depth]));
    return planThumbnail(poses.map((pose, i) => ({ pose, at: [(i & 1) * pitch, 0, (i >> 1) * pitch] })));
  },
  size: ({ volumes }) => volumes.length,
  score: () => null,
  essence: (kit) => kit,
};
