import { shallowReactive } from 'vue';
import type { Grid } from '../../../../core/base/grid/grid.ts';
import { genreNamed } from '../../../../core/model/genre.ts';
import { explain } from '../../../../core/scoring/explain.ts';
import { explanationLayers, type Layers } from '../../sketch/overlays.ts';

/** The three maps of a dungeon that have scores, by the ids of their genres. */
export type Subject = 'overview' | 'dungeon' | 'segment';

export interface ScorePointer {
  /** Whose scores the inspector shows. */
  subject: Subject;
  /** The id of the score that is pointed at. */
  pointed: string | null;
  /** Each click on a score starts its flood from the next reference. */
  from: number;
  /** Where the score comes from, if it is one of this subject's. */
  layers(subject: Subject, grid: Grid): Layers;
}

export function useScorePointer(): ScorePointer {
  const pointer: ScorePointer = shallowReactive<ScorePointer>({
    subject: 'dungeon',
    pointed: null,
    from: 0,
    layers(subject, grid): Layers {
      const { pointed, from } = pointer;
      const genre = genreNamed(subject);
      const measure = genre.measures.find(
        ({ score, balance }) => score.id === pointed || balance.id === pointed,
      );
      if (subject !== pointer.subject || !measure) return {};
      return explanationLayers(explain(genre, grid, measure, from + Number(measure.balance.id === pointed)));
    },
  });
  return pointer;
}
