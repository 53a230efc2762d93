import { watch } from 'vue';
import { fingerprint } from '../../../core/base/fingerprint.ts';
import { newId } from '../../../core/base/ids.ts';
import { sourceOf } from '../../../core/documents/documents.ts';
import { isHeld, type Pack, type PackPlace } from '../../../core/kinds/pack/pack.ts';
import type { DocumentSession } from '../../documents/session.ts';
import { useWorkspace } from '../../stores/workspace.ts';
import { readLevel } from './model.ts';
import type { PackFilling } from './use-pack-filling.ts';

export interface PackPlaces {
  setCurve(wanted: readonly number[], mergeKey?: string): void;
  togglePin(place: PackPlace): void;
  move(from: number, to: number): void;
  remove(place: PackPlace): void;
  addEmpty(): void;
  addDocument(id: string): Promise<void>;
  /** Opens the level as a document of the project, which the place follows from then on. */
  open(place: PackPlace): Promise<void>;
}

export function usePackPlaces(session: DocumentSession<Pack>, filling: PackFilling): PackPlaces {
  const workspace = useWorkspace();
  const set = (label: string, places: PackPlace[], mergeKey?: string): void =>
    session.replace(label, { ...session.body, places }, mergeKey);
  const change = (
    label: string,
    id: string,
    changed: (place: PackPlace) => PackPlace,
    mergeKey?: string,
  ): void =>
    set(
      label,
      session.body.places.map((place) => (place.id === id ? changed(place) : place)),
      mergeKey,
    );
  const entryOf = ({ source }: PackPlace): (typeof workspace.documents)[number] | undefined =>
    workspace.documents.find(({ id }) => id === source?.id);
  const emptyPlace = (): PackPlace => ({
    id: newId(),
    wanted: session.body.places.at(-1)?.wanted ?? 0,
    roll: 0,
  });

  async function followSources(): Promise<void> {
    const mergeKey = newId();
    for (const place of session.body.places) {
      const entry = entryOf(place);
      const read = entry && (await readLevel(entry.id));
      // A document's own fingerprint leaves out some of what is played and exported, such as a dungeon's types.
      if (!read || fingerprint(read.level) === fingerprint(place.level)) continue;
      change(
        'Take in edited levels',
        place.id,
        ({ measured, advice, ...rest }) => ({ ...rest, ...read }),
        mergeKey,
      );
    }
    if (session.body.places.some(({ level, measured, advice }) => level && !measured && !advice))
      filling.measure(mergeKey);
  }
  // It does not watch the pack, or this step could never be undone.
  watch(
    () => workspace.documents.map(({ id, revision }) => (id === session.id ? '' : revision)).join(),
    followSources,
    {
      immediate: true,
    },
  );

  /** The curve stays where it was drawn, whichever level comes to lie under it. */
  function withCurve(places: readonly PackPlace[], curve: readonly number[]): PackPlace[] {
    return places.map((place, position) => {
      if (place.wanted === curve[position]) return place;
      const { advice, ...rest } = place;
      return { ...(place.measured ? rest : place), wanted: curve[position] };
    });
  }

  return {
    setCurve: (curve, mergeKey) => set('Draw the curve', withCurve(session.body.places, curve), mergeKey),
    togglePin: (place) =>
      change(isHeld(place) ? 'Unpin' : 'Pin', place.id, ({ pinned, source, ...rest }) =>
        isHeld(place) ? rest : { ...rest, pinned: true },
      ),
    move(from, to) {
      const { places } = session.body;
      if (to === from || to < 0 || to >= places.length) return;
      const curve = places.map(({ wanted }) => wanted);
      set('Move a level', withCurve(places.toSpliced(from, 1).toSpliced(to, 0, places[from]), curve));
    },
    remove: (place) =>
      set(
        'Remove a place',
        session.body.places.filter(({ id }) => id !== place.id),
      ),
    addEmpty: () => set('Add a place', [...session.body.places, emptyPlace()]),
    async addDocument(id) {
      const read = await readLevel(id);
      const mergeKey = newId();
      const free = session.body.places.find((place) => !place.level && !filling.isWaiting(place));
      if (free) change('Add a level', free.id, (place) => ({ ...place, ...read }), mergeKey);
      else set('Add a level', [...session.body.places, { ...emptyPlace(), ...read }], mergeKey);
      filling.measure(mergeKey);
    },
    async open(place) {
      const { level: body } = place;
      const known = entryOf(place);
      if (known || !body) return known && workspace.open(known.id);
      const position = session.body.places.findIndex(({ id }) => id === place.id);
      const { id, name } = await workspace.add(`${session.name}, level ${position + 1}`, body);
      change('Edit a level', place.id, (now) => ({
        ...now,
        level: body,
        source: sourceOf({ id, name, body }),
      }));
      await workspace.open(id);
    },
  };
}
