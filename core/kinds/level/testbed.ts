import { once } from '../../play/playtest/legs.ts';
import { sideTestbed, type Testbed } from '../../play/playtest/testbed.ts';
import { walkingPlayer } from '../../play/playtest/walker.ts';
import { isFlat, type Level } from './level.ts';
import { prove } from './prove.ts';
import { SideLevelSimulation } from './side/side-level.ts';
import { LevelSimulation } from './simulation.ts';

export function levelTestbed(level: Level): Testbed {
  const proof = once(() => [...prove(level).actions]);
  if (isFlat(level) && level.tiles.genre.jump > 0) return sideTestbed(new SideLevelSimulation(level), proof);
  const simulation = new LevelSimulation(level);
  return {
    simulation,
    playerFor: (habits, _skill, checkpoint) =>
      walkingPlayer({ simulation, canStrand: false, solution: proof() }, habits, checkpoint),
  };
}
