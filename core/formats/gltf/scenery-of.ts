import { InputError } from '../../base/errors.ts';
import type { DocumentBody } from '../../documents/documents.ts';
import { GREYBOX, lookOf } from '../../kinds/kit/building/look.ts';
import { measurementsOf } from '../../kinds/kit/building/measurements.ts';
import type { KitSettings } from '../../kinds/kit/settings.ts';
import { hasVolumes } from '../../kinds/level/level.ts';
import { levelScenery } from '../../kinds/level/mesh/level-scenery.ts';
import { PieceSet } from '../../kinds/level/mesh/pieces/piece-set.ts';
import { RAISED_MEASUREMENTS, raisedScenery } from '../../kinds/level/mesh/raise.ts';
import type { Scenery, SceneryOptions } from '../../kinds/level/mesh/scenery.ts';
import { mapsToWrite } from '../shared/flat.ts';
import type { WriteOptions } from '../shared/format.ts';
import { isRaisable } from './raisable.ts';
import { modelReaderOf } from './stored-piece.ts';

/** A level or a kit keeps its own measurements in any look, since they are what it was proven with. */
export function piecesFor(
  body: DocumentBody,
  { style, assets }: Pick<WriteOptions, 'style' | 'assets'>,
): PieceSet {
  const own: KitSettings | undefined =
    body.kind === 'kit' || (body.kind === 'level' && hasVolumes(body)) ? body : undefined;
  const look = style?.look ?? (own ? lookOf(own) : GREYBOX);
  const measurements = own ? measurementsOf(own) : (style?.measurements ?? RAISED_MEASUREMENTS);
  return new PieceSet(look, measurements, modelReaderOf(assets));
}

/** The meshes of a level, or of a flat map that is raised, and where each stands. `name` is for errors. */
export function sceneryOf(
  body: DocumentBody,
  pieces: PieceSet = piecesFor(body, {}),
  options: SceneryOptions = {},
  name = 'The document',
): Scenery {
  if (isRaisable(body)) return raisedScenery(mapsToWrite(body, name)[0], pieces, name, options);
  if (body.kind === 'level') return levelScenery(body, pieces, options);
  throw new InputError(`${name}: a ${body.kind} has no form in 3D.`);
}
