import { proofJob } from '../documents/playable.ts';
import { playtestJob, watchJob } from '../documents/playtest.ts';
import { fileJobs } from '../formats/jobs.ts';
import { roomAlternativesJob } from '../kinds/dungeon/composed/alternatives-job.ts';
import { alternativesJob, checkJob, overviewsJob, segmentJob } from '../kinds/dungeon/jobs.ts';
import { galleryJob } from '../kinds/grammar/gallery-job.ts';
import { runJob } from '../kinds/grammar/run-job.ts';
import { reportJob as missionReportJob } from '../kinds/mission/analysis/report.ts';
import { evolveJob } from '../kinds/mission/evolution/jobs/evolve-job.ts';
import { frontJob } from '../kinds/mission/evolution/jobs/front-job.ts';
import { rangeJob } from '../kinds/mission/evolution/jobs/range-job.ts';
import { suggestJob as missionSuggestJob } from '../kinds/mission/evolution/jobs/suggest-job.ts';
import { atlasJob } from '../kinds/sketch/atlas/job.ts';
import { detailJob } from '../kinds/sketch/detail/job.ts';
import { reportJob } from '../kinds/sketch/report-job.ts';
import { createJob, regrowJob } from './difficulty/jobs/dungeons.ts';
import { buildJob, furnishJob } from './difficulty/jobs/levels.ts';
import { generateJob } from './difficulty/jobs/sketches.ts';
import { fillJob } from './difficulty/jobs/stages.ts';
import { steerJob } from './difficulty/jobs/steering.ts';
import { suggestJob } from './difficulty/jobs/suggestions.ts';
import { packJob } from './packs/jobs.ts';

/** Every job that the window or the command line can start. */
export const jobs = {
  'sketch.report': reportJob,
  'sketch.suggest': suggestJob,
  'sketch.generate': generateJob,
  'sketch.atlas': atlasJob,
  'sketch.detail': detailJob,
  'dungeon.create': createJob,
  'dungeon.overviews': overviewsJob,
  'dungeon.regrow': regrowJob,
  'dungeon.check': checkJob,
  'dungeon.segment': segmentJob,
  'dungeon.alternatives': alternativesJob,
  'dungeon.rooms': roomAlternativesJob,
  'grammar.run': runJob,
  'grammar.gallery': galleryJob,
  'mission.report': missionReportJob,
  'mission.evolve': evolveJob,
  'mission.suggest': missionSuggestJob,
  'mission.front': frontJob,
  'mission.range': rangeJob,
  'level.build': buildJob,
  'level.furnish': furnishJob,
  'stage.fill': fillJob,
  'pack.fill': packJob,
  'play.steer': steerJob,
  'play.proof': proofJob,
  'play.test': playtestJob,
  'play.watch': watchJob,
  ...fileJobs,
};
