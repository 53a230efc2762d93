import { runInline } from '../core/base/job.ts';
import { drawnStage } from '../core/kinds/stage/composition/draw.ts';
import { fillJob } from '../core/kinds/stage/fill-job.ts';
import { gameNamed } from '../core/kinds/stage/games.ts';
import { review } from '../core/kinds/stage/review.ts';
import { emptyStage, type Stage } from '../core/kinds/stage/stage.ts';
import { DEFAULT_PROFILE, type MovementProfile } from '../core/model/movement-profile.ts';
import { duration, printTable, quickMs, timed } from './measure.ts';

const PROFILES: Record<string, Partial<MovementProfile>> = {
  'The usual jump': {},
  '3 up, 6 across': { height: 3, distance: 6 },
  'Double jump, dash and wall jump': { doubleJump: 'yes', dash: 'yes', wallJump: 'yes' },
  'The same, as pickups': { doubleJump: 'pickup', dash: 'pickup', wallJump: 'pickup' },
  'All three from the start, 8 up and 12 across': {
    height: 8,
    distance: 12,
    doubleJump: 'yes',
    dash: 'yes',
    wallJump: 'yes',
  },
};
const fill = (stage: Stage, drawn: boolean) =>
  timed(async () => (await runInline(fillJob, { stage, seed: 1, drawn }))[0]);

const moving: (string | number)[][] = [['Movement', 'Composed', 'Searched', 'One proof']];
for (const [name, changes] of Object.entries(PROFILES)) {
  const game = gameNamed('platformer');
  const movement = { ...DEFAULT_PROFILE, ...changes };
  const stage = { ...drawnStage(game, game.size.usual), movement };
  const composed = await fill(stage, true);
  const searched = await fill({ ...emptyStage(game, game.size.usual), movement }, false);
  const proof = quickMs(() => review({ ...stage, elements: composed.result.elements }));
  moving.push([name, ...[composed.ms, searched.ms, proof].map(duration)]);
}
printTable(
  'Platformers with other movement',
  'One stage of 200 × 15, on one thread. Composing comes first, so its time includes recording the leaps.',
  moving,
);

const growing: (string | number)[][] = [['Adventure', 'Time', 'For 1,000 tiles', 'Meets every rule']];
for (const width of [120, 900]) {
  const { ms, result } = await fill(emptyStage(gameNamed('adventure'), { width, height: 128 }), false);
  growing.push([
    `${width} × 128`,
    duration(ms),
    duration((1000 * ms) / (width * 128)),
    result.broken.length === 0 ? 'Yes' : 'No',
  ]);
}
printTable('Large adventures', 'The default rules and search, with one seed on one thread.', growing);
