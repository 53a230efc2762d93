import { once } from '../../play/playtest/legs.ts';
import type { Chapter } from '../../play/playtest/side/players.ts';
import { sideTestbed, type Testbed } from '../../play/playtest/testbed.ts';
import { walkingPlayer } from '../../play/playtest/walker.ts';
import { floorplanOf } from './floorplan-of.ts';
import { isFlat, type FlatLevel, type Level } from './level.ts';
import { walkThrough } from './prove.ts';
import { SideLevelSimulation, type SideLevelState } from './side/side-level.ts';
import { chapterOf } from './side/side-proof.ts';
import { LevelSimulation } from './simulation.ts';
import { orderTo, tourOf } from './walk.ts';

function chaptersOf(level: FlatLevel, roams: boolean): Chapter[] {
  const { rules } = floorplanOf(level);
  const order = (roams ? tourOf(rules) : null) ?? orderTo(rules, rules.goal) ?? [];
  return order.slice(1).map((task) => (state) => chapterOf(level, (state as SideLevelState).walk, task));
}

export function levelTestbed(level: Level): Testbed {
  const proof = once(() => walkThrough(level, floorplanOf(level)).actions);
  if (isFlat(level) && level.tiles.genre.jump > 0)
    return sideTestbed(new SideLevelSimulation(level), {
      proof,
      chapters: (roams) => chaptersOf(level, roams),
    });
  const walkable = { simulation: new LevelSimulation(level), canStrand: false, solution: proof };
  return { simulation: walkable.simulation, playerFor: (...how) => walkingPlayer(walkable, ...how) };
}
