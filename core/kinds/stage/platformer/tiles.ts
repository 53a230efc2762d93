import { codeOf, type Grid } from '../../../base/grid/grid.ts';
import { ABILITIES, DEFAULT_PROFILE, type MovementProfile } from '../../../model/movement-profile.ts';
import { LOCKS, pickupLook } from '../../../model/side-view-genre.ts';
import { ABILITY_BITS } from '../../../play/side/physics.ts';
import * as bit from '../../../play/side/terrain.ts';
import type { StageTile } from '../game.ts';

const solid = (symbol: string, name: string, colour: string): StageTile => ({
  symbol,
  name,
  colour,
  passable: false,
});
const open = (symbol: string, name: string, colour: string, icon: string, more = {}): StageTile => ({
  symbol,
  name,
  colour,
  icon,
  passable: true,
  plain: symbol,
  ...more,
});

export const TILES: readonly StageTile[] = [
  { symbol: '.', name: 'Sky', colour: '#cfe6f5', passable: true },
  solid('#', 'Ground', '#8a6244'),
  solid('B', 'Block', '#d0803c'),
  solid('S', 'Step', '#8d93a3'),
  solid('=', 'Platform', '#b5793f'),
  solid('[', 'Pipe, left half', '#2a9d8f'),
  solid(']', 'Pipe, right half', '#22857a'),
  open('V', 'Plant', '#b8337a', 'fang', { plain: undefined }),
  open('E', 'Enemy', '#cf3a3f', 'skull', { role: 'enemy', tally: 'Enemies' }),
  open('A', 'Start', '#2563c4', 'hero'),
  open('Z', 'Goal', '#1a8a50', 'flag'),
  open('o', 'Coin', '#c98410', 'coin', { role: 'treasure', tally: 'Coins' }),
  open('H', 'Ladder', '#9a6a35', 'ladder'),
  open('x', 'Spikes', '#5b6375', 'spikes'),
  open('-', 'Ledge', '#8a5a2b', 'ledge', { plain: '=' }),
  open('~', 'Water', '#4aa3df', '', { icon: undefined }),
  open('^', 'Spring', '#d9590b', 'spring'),
  open('C', 'Checkpoint', '#0b8797', 'flag', { role: 'scenery', plain: undefined }),
  ...ABILITIES.map(pickupLook).map((look): StageTile => ({
    ...look,
    passable: true,
    plain: look.symbol,
    role: 'key',
  })),
  ...LOCKS.flatMap(({ key, door }): StageTile[] => [
    { ...key, passable: true, plain: key.symbol, role: 'key' },
    { ...door, passable: true, plain: door.symbol, role: 'door' },
  ]),
];

export const [SKY, GROUND, BLOCK, STEP, PLATFORM, PIPE_LEFT, PIPE_RIGHT, PLANT, ENEMY, START, GOAL] = [
  ...'.#BS=[]VEAZ',
].map(codeOf);
export const [COIN, LADDER, SPIKES, LEDGE, WATER, SPRING, CHECKPOINT] = [...'oHx-~^C'].map(codeOf);

function stageLegend(): bit.Legend {
  const legend = { bits: new Uint16Array(256), gives: new Uint16Array(256), needs: new Uint16Array(256) };
  for (const { symbol, passable } of TILES) legend.bits[codeOf(symbol)] = passable ? 0 : bit.SOLID;
  for (const ability of ABILITIES) {
    legend.gives[codeOf(pickupLook(ability).symbol)] = ABILITY_BITS[ability];
    legend.bits[codeOf(pickupLook(ability).symbol)] = bit.OCCUPIED;
  }
  for (const [k, { key, door }] of LOCKS.entries()) {
    legend.gives[codeOf(key.symbol)] = legend.needs[codeOf(door.symbol)] = 1 << k;
    legend.bits[codeOf(key.symbol)] = bit.OCCUPIED;
    legend.bits[codeOf(door.symbol)] = bit.SOLID | bit.DOOR;
  }
  legend.bits[START] = legend.bits[GOAL] = bit.OCCUPIED;
  legend.bits[PLANT] = bit.PLANT;
  legend.bits[ENEMY] = bit.GUARDED;
  legend.bits[LADDER] = bit.LADDER;
  legend.bits[SPIKES] = bit.DEADLY;
  legend.bits[LEDGE] = bit.ONE_WAY;
  legend.bits[WATER] = bit.WATER;
  legend.bits[SPRING] = bit.SPRING;
  legend.bits[CHECKPOINT] = bit.CHECKPOINT;
  return legend;
}

const LEGEND = stageLegend();

export function stageMapOf({ tiles, movement }: { tiles: Grid; movement?: MovementProfile }): bit.SideMap {
  return { tiles, legend: LEGEND, profile: movement ?? DEFAULT_PROFILE };
}
