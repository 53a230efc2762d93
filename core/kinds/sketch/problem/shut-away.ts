import { UnmetError } from '../../../base/errors.ts';
import { cutOffTiles, isSpecial } from '../../../base/grid/connect.ts';
import { codeOf, FLOOR, withCells, type Grid } from '../../../base/grid/grid.ts';
import type { Genre } from '../../../model/genre.ts';
import { DirectedFlood } from '../../../play/directed-flood.ts';
import { movementOf } from '../../../play/movement.ts';
import { LoadedMap } from '../../../scoring/loaded-map.ts';
import { describeTile, groundOf, lockedKeysOf } from '../../../scoring/playability.ts';

/**
 * Names a locked tile that locked doors or one-way tiles keep from a locked start. It tries the kindest map that a
 * search could make: every free tile cleared, every free key in hand, and no gravity. Walls alone are named by `dugOut`.
 */
export function refuseShutAway(genre: Genre, drawn: Grid, frozen: Uint8Array): void {
  if (!frozen.includes(1) || !movementOf(genre).directed) return;
  const kindest = withCells(
    drawn,
    drawn.cells.map((code, index) => (frozen[index] ? code : FLOOR)),
  );
  const map = new LoadedMap({ ...genre, jump: 0 }, kindest);
  const { distances, movement, terrain } = map;
  if (!(distances instanceof DirectedFlood)) return;
  map.load(kindest.cells);
  const [start] = map.slotsOf(genre.start);
  if (start === undefined) return;
  movement.keys.forEach((symbol, bit) => {
    const hasFree = drawn.cells.some((code, index) => code === codeOf(symbol) && !frozen[index]);
    if (hasFree || !drawn.cells.includes(codeOf(symbol))) distances.held |= 1 << bit;
  });
  const [stuck] = lockedKeysOf(map);
  if (stuck)
    throw new UnmetError(
      `Locks keep ${describeTile(genre, drawn, stuck.key)} behind its own door. Unlock the key, the door or a wall.`,
    );
  const ground = groundOf(genre, kindest);
  const walledOff = cutOffTiles(ground);
  distances.run(start);
  const missed = ground.cells.findIndex(
    (code, index) => isSpecial(code) && !walledOff[index] && distances.distance[terrain.slotOf(index)] < 0,
  );
  if (missed >= 0 && !walledOff[terrain.indexOf(start)])
    throw new UnmetError(
      `Locked doors or one-way tiles keep ${describeTile(genre, drawn, missed)} from ${describeTile(genre, drawn, terrain.indexOf(start))}. Unlock a way between them.`,
    );
}
