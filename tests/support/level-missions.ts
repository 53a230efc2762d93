import type { Random } from '../../core/base/random.ts';
import { PAPER_TYPES } from '../../core/kinds/mission/evolution/genome.ts';
import type { Mission, MissionEdge } from '../../core/kinds/mission/mission.ts';

export function missionFrom(symbols: readonly string[], pairs: readonly (readonly number[])[]): Mission {
  return {
    kind: 'mission',
    start: 'n0',
    goal: `n${symbols.length - 1}`,
    nodes: symbols.map((symbol, i) => ({ id: `n${i}`, symbol })),
    edges: pairs.map(([a, b]): MissionEdge => ({ from: `n${a}`, to: `n${b}`, kind: 'weak', twoWay: true })),
  };
}

/** A tree of plain rooms that carries rings of three to six. No room has more than six ways. */
export function loopedMission(size: number, loops: number, random: Random): Mission {
  const pairs: number[][] = [];
  let count = 1;
  const branch = (): void => {
    const roomy = [...Array(count).keys()].filter(
      (task) => pairs.filter((pair) => pair.includes(task)).length < 4,
    );
    pairs.push([random.pick(roomy), count++]);
  };
  for (let loop = 0; loop < loops; loop++) {
    branch();
    const first = count - 1;
    for (let more = random.between(2, 5); more > 0; more--) pairs.push([count - 1, count++]);
    pairs.push([count - 1, first]);
  }
  do branch();
  while (count < size);
  return missionFrom(['entrance', ...Array<string>(count - 2).fill('normal'), 'goal'], pairs);
}

/** A planar mission of the evolved symbols: a random spanning tree of a triangulation, and `loops` more of its edges. */
export function planarMission(size: number, loops: number, random: Random): Mission {
  const faces = [[0, 1, 2]];
  const pairs = [
    [0, 1],
    [0, 2],
  ];
  const spare = [[1, 2]];
  for (let task = 3; task < size - 1; task++) {
    const [a, b, c] = random.shuffle(faces.splice(random.below(faces.length), 1)[0]);
    faces.push([a, b, task], [a, c, task], [b, c, task]);
    pairs.push([a, task]);
    spare.push([b, task], [c, task]);
  }
  const inner = Array.from({ length: size - 2 }, () => random.pick(PAPER_TYPES));
  return missionFrom(
    ['Start', ...inner, 'End'],
    [...pairs, ...random.shuffle(spare).slice(0, loops), [size - 2, size - 1]],
  );
}
