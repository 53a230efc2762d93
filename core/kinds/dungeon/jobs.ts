import { z } from 'zod';
import { UnmetError } from '../../base/errors.ts';
import type { Size } from '../../base/grid/grid.ts';
import { inOrder, methodSchema, seedSchema, type Job, type JobContext, type Task } from '../../base/job.ts';
import { deriveSeed, Random } from '../../base/random.ts';
import { seamOpenings } from './carved/seams.ts';
import { styleAt } from './carved/styles.ts';
import { withDefaults } from './defaults.ts';
import {
  DEFAULT_OVERVIEW,
  DEFAULT_SEGMENT,
  dungeonSchema,
  isComposed,
  MAX_OVERVIEW_SIDE,
  segmentSizeSchema,
  type Dungeon,
} from './dungeon.ts';
import { finished } from './finish.ts';
import { growSegment, type GrownSegment, type SegmentRequest } from './grow-segment.ts';
import { bestOverviews, newComposedDungeon } from './new-composed.ts';
import { LEAST_COMPOSED_SIDE } from './overview/compose.ts';
import { evolveOverview, withoutCramped } from './overview/evolve.ts';
import { expectSizeAllowed, unbuilt, type DungeonRevision, type DungeonSettings } from './revise.ts';
import { segmentRequests } from './segment-requests.ts';
import { segmentTypeSchema, segmentTypesSchema, standardTypes } from './segment-types.ts';
import { expectRoom } from './segment/feasible-start.ts';
import { COMPASS_POINTS, SIDES } from './segment/frame.ts';
import { segmentStyleSchema, styleSchema, type SegmentStyle } from './style-names.ts';

/** A drawn segment takes less time than a trip to a worker, so several travel together. */
const BATCH = 6;
export const ALTERNATIVES = 10;

const overviewSide = z.int().min(1).max(MAX_OVERVIEW_SIDE);
const evolvingSchema = z.object({
  size: z.object({ width: overviewSide, height: overviewSide }).default(DEFAULT_OVERVIEW),
  segmentSize: segmentSizeSchema.default(DEFAULT_SEGMENT),
  types: segmentTypesSchema.default(standardTypes),
  layout: dungeonSchema.shape.layout,
  /** Of the dungeon that the overview is for, if it has one of its own. */
  dungeonSeed: seedSchema.unwrap().optional(),
  method: methodSchema,
  seed: seedSchema,
});

type Evolving = z.output<typeof evolvingSchema>;

function isPlanned({ layout, size }: Evolving): boolean {
  return isComposed({ layout }) && Math.min(size.width, size.height) >= LEAST_COMPOSED_SIDE;
}

const overviewTask: Task<Evolving, string[]> = {
  name: 'dungeon.overview',
  run(request, { checkpoint }) {
    const { size, method, seed, dungeonSeed, ...plan } = request;
    const context = { random: new Random(seed), checkpoint };
    if (isPlanned(request))
      return bestOverviews({ ...plan, method, seed: dungeonSeed ?? seed }, size, 1, context)[0];
    return withoutCramped({ ...plan, overview: evolveOverview(size, method, context) }, checkpoint);
  },
};

const composeTask: Task<Omit<DungeonSettings, 'overview'> & { size: Size }, Dungeon> = {
  name: 'dungeon.compose',
  run: ({ size, ...settings }, { checkpoint }) => newComposedDungeon(settings, size, checkpoint),
};

const requestsTask: Task<DungeonRevision, Map<number, SegmentRequest>> = {
  name: 'dungeon.requests',
  run({ dungeon, regrow }, { checkpoint }) {
    const requests = segmentRequests(dungeon, isComposed(dungeon) ? [] : regrow);
    expectRoom([...requests.values()], checkpoint);
    return requests;
  },
};

const segmentsTask: Task<SegmentRequest[], GrownSegment[]> = {
  name: 'dungeon.segments',
  run: (requests, { checkpoint }) => requests.map((request) => growSegment(request, checkpoint)),
};

const stitchTask: Task<DungeonRevision & { grown: Map<number, GrownSegment> }, Dungeon> = {
  name: 'dungeon.stitch',
  run: ({ grown, ...revision }, { checkpoint }) => finished(revision, grown, checkpoint),
};

const tasks = [overviewTask, composeTask, requestsTask, segmentsTask, stitchTask];

async function grow(revision: DungeonRevision, context: JobContext<Dungeon>): Promise<void> {
  const requests = [...(await context.run(requestsTask, revision))];
  const size = Math.min(BATCH, Math.ceil(requests.length / 2));
  const batches = Array.from({ length: size && Math.ceil(requests.length / size) }, (_, k) =>
    requests.slice(k * size, (k + 1) * size),
  );
  const grown = new Map<number, GrownSegment>();
  await inOrder(
    batches.map((batch) =>
      context.run(
        segmentsTask,
        batch.map(([, request]) => request),
      ),
    ),
    (segments, position) => {
      segments.forEach((segment, k) => grown.set(batches[position][k][0], segment));
      context.progress(grown.size, requests.length);
    },
  );
  context.emit(await context.run(stitchTask, { ...revision, grown }));
}

/** With no `overview`, one of `size` is evolved. */
const createSchema = evolvingSchema.omit({ dungeonSeed: true }).extend({
  overview: dungeonSchema.shape.overview.optional(),
  style: styleSchema.default('mix'),
  types: segmentTypesSchema.optional(),
  /** The window's defaults: a composed layout with locks, fewer objects, and the genre's design rules. */
  drawn: z.boolean().default(false),
  lockCount: dungeonSchema.shape.lockCount,
  rules: dungeonSchema.shape.rules,
  spawns: dungeonSchema.shape.spawns,
});

export const createJob: Job<typeof createSchema, Dungeon> = {
  input: createSchema,
  tasks,
  async run({ overview: given, size, ...asked }, context) {
    const plan = withDefaults(asked);
    if (!given) expectSizeAllowed(size, plan.segmentSize);
    if (!given && isPlanned({ ...plan, size }))
      return context.emit(await context.run(composeTask, { ...plan, size }));
    const overview = given ?? (await context.run(overviewTask, { ...plan, size }));
    await grow(unbuilt({ ...plan, overview }), context);
  },
};

/** Newly evolved overviews to choose from. */
export const overviewsJob: Job<typeof evolvingSchema, { rows: string[] }> = {
  input: evolvingSchema,
  tasks,
  run: ({ seed, ...request }, context) =>
    inOrder(
      Array.from({ length: ALTERNATIVES }, (_, k) =>
        context.run(overviewTask, { ...request, seed: deriveSeed(seed, k) }),
      ),
      (rows, position) => {
        context.emit({ rows });
        context.progress(position + 1, ALTERNATIVES);
      },
    ),
};

const positionSchema = z.int().min(0);
const regrowSchema = z
  .object({ dungeon: dungeonSchema, regrow: z.array(positionSchema) })
  .refine(
    ({ dungeon, regrow }) => regrow.every((index) => index < dungeon.segments.length),
    'no such segment',
  );

export const regrowJob: Job<typeof regrowSchema, Dungeon> = { input: regrowSchema, tasks, run: grow };

/** Fails as `regrowJob` would if a segment is too small, and grows nothing. */
export const checkJob: Job<typeof regrowSchema, never> = {
  input: regrowSchema,
  tasks,
  run: async (revision, context) => void (await context.run(requestsTask, revision)),
};

const segmentSchema = z.object({
  type: segmentTypeSchema,
  connections: z.array(z.enum(COMPASS_POINTS)).max(COMPASS_POINTS.length),
  size: segmentSizeSchema.default(DEFAULT_SEGMENT),
  style: styleSchema.default('pure'),
  method: methodSchema,
  seed: seedSchema,
});

/** One segment on its own. */
export const segmentJob: Job<typeof segmentSchema, GrownSegment> = {
  input: segmentSchema,
  tasks,
  async run({ style, ...request }, context) {
    const at = { x: 0, y: 0 };
    const local = styleAt(style, request.seed, at);
    const sides = SIDES.filter((side) => request.connections.includes(side));
    const openings = sides.flatMap((side) => seamOpenings(request, side, at, local, request.seed));
    const [segment] = await context.run(segmentsTask, [{ ...request, style: local, openings }]);
    context.emit(segment);
  },
};

const alternativesSchema = z.object({ dungeon: dungeonSchema, index: positionSchema, seed: seedSchema });

/** Other segments for one place: most in its own style, and one in each of the others. */
export const alternativesJob: Job<typeof alternativesSchema, GrownSegment> = {
  input: alternativesSchema,
  tasks,
  async run({ dungeon, index, seed }, context) {
    const request = (await context.run(requestsTask, { dungeon, regrow: [index] })).get(index);
    if (!request)
      throw new UnmetError('A wall segment has no alternatives. Give it a type in the overview first.');
    const own = dungeon.segments[index].style ?? request.style;
    const others = segmentStyleSchema.options.filter((style) => style !== own);
    const styles = new Array<SegmentStyle>(ALTERNATIVES - others.length).fill(own).toSpliced(3, 0, ...others);
    const pending = styles.map((style, k) =>
      context.run(segmentsTask, [{ ...request, style, seed: deriveSeed(request.seed, seed, k) }]),
    );
    const shown = new Set<string>();
    await inOrder(pending, ([segment], position) => {
      if (!shown.has(segment.rows.join(''))) context.emit(segment);
      shown.add(segment.rows.join(''));
      context.progress(position + 1, styles.length);
    });
  },
};
