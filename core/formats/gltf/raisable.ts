import type { DocumentBody } from '../../documents/documents.ts';
import { hasVolumes } from '../../kinds/level/level.ts';

/** Whether it is a flat map that can be raised into 3D. */
export function isRaisable(body: DocumentBody): boolean {
  return body.kind === 'sketch' || body.kind === 'dungeon' || (body.kind === 'level' && !hasVolumes(body));
}
