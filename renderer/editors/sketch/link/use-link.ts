import { onScopeDispose, proxyRefs, shallowRef } from 'vue';
import { InputError, messageOf } from '../../../../core/base/errors.ts';
import { fingerprint } from '../../../../core/base/fingerprint.ts';
import { isSameFiles, relinked } from '../../../../core/formats/links/linked-sketch.ts';
import type { Side } from '../../../../core/formats/links/merge-entities.ts';
import type { Clash, Merged } from '../../../../core/formats/links/merge.ts';
import { genreOf, type Sketch } from '../../../../core/kinds/sketch/sketch.ts';
import type { Link } from '../../../../core/model/link.ts';
import type { LiveLink } from '../../../../electron/link-api.ts';
import { openLink } from '../../../canvas/art/open-link.ts';
import { keptPerDocument } from '../../../documents/kept.ts';
import type { DocumentSession } from '../../../documents/session.ts';
import { api } from '../../../host/connection.ts';
import { useNotices } from '../../../stores/notices.ts';
import { useWorkspace } from '../../../stores/workspace.ts';

const POLL_MS = 700;

/** The sketch as it would be under another link, with the designer's edits kept. */
export async function mergedWith(sketch: Sketch, link: Link, winner: Side): Promise<Merged> {
  if (!sketch.link) throw new InputError('This map is not linked to a file.');
  const genre = genreOf(sketch);
  const [before, after] = await Promise.all([openLink(sketch.link, genre), openLink(link, genre)]);
  return relinked(sketch, before.map, after.map, link, winner);
}

/** A state of the file that the map has not taken in. */
export interface Incoming {
  readonly files: Link['files'];
  readonly clashes: readonly Clash[];
  readonly failure?: string;
}

export interface LinkState {
  /** Null while the user has not picked the file on this computer, and undefined until the host has said so. */
  readonly live: LiveLink | null | undefined;
  readonly incoming: Incoming | null;
  /** Looks at the file now, and takes in what has changed unless that clashes. */
  refresh(): Promise<void>;
  /** For a newer state of the file that did not come from its place on disk. */
  offer(files: Link['files']): Promise<void>;
  takeIn(winner: Side): Promise<void>;
  /** Keeps the file from being looked at meanwhile, so that our own writing is not taken for another's. */
  exclusively<Value>(work: () => Promise<Value>): Promise<Value>;
}

/** The states of the file that were taken in unasked. None is twice, or undoing that would be impossible. */
const takenIn = keptPerDocument<Set<string>>();

/** Follows a linked sketch's file for as long as its editor is open. */
export function useLink(session: DocumentSession<Sketch>, isPainting: () => boolean): LinkState {
  const workspace = useWorkspace();
  const notices = useNotices();
  const { project } = workspace.here();
  const live = shallowRef<LiveLink | null>();
  const offered = shallowRef<Link['files'] | null>(null);
  const incoming = shallowRef<Incoming | null>(null);
  const taken = takenIn(session, () => new Set());
  let compared: { body: Sketch; state: string } | undefined;
  let queue: Promise<unknown> = Promise.resolve();

  function exclusively<Value>(work: () => Promise<Value>): Promise<Value> {
    const result = queue.then(work);
    queue = result.catch(() => undefined);
    return result;
  }

  /** With a winner, it takes the file's changes in whatever clashes. */
  async function compare(winner?: Side): Promise<void> {
    const { body } = session;
    const files = live.value ? live.value.files : offered.value;
    if (!body.link || !files || isSameFiles(body.link.files, files)) {
      incoming.value = offered.value = null;
      compared = undefined;
      return;
    }
    const state = fingerprint(files);
    if (isPainting() || (!winner && compared?.body === body && compared.state === state)) return;
    const merged = await mergedWith(body, { ...body.link, files }, winner ?? 'ours').catch(messageOf);
    if (session.body !== body || isPainting()) return;
    compared = { body, state };
    if (typeof merged === 'string') incoming.value = { files, clashes: [], failure: merged };
    else if (!winner && (merged.clashes.length > 0 || taken.has(state)))
      incoming.value = { files, clashes: merged.clashes };
    else {
      taken.add(state);
      incoming.value = offered.value = null;
      session.replace(`Take in ${files[0].path}`, merged.sketch);
      const mapOf = ({ rows, entities = [] }: Sketch): string => fingerprint([rows, entities]);
      if (mapOf(body) !== mapOf(merged.sketch)) notices.say(`Took in the changes to ${files[0].path}.`);
    }
  }

  const refresh = (): Promise<void> =>
    exclusively(async () => {
      const now = session.body.link ? await api.pollLink({ project, id: session.id }) : null;
      if (fingerprint([now]) !== fingerprint([live.value]) || live.value === undefined) live.value = now;
      await compare();
    });

  let timer: ReturnType<typeof setTimeout> | undefined;
  let isOpen = true;
  async function follow(): Promise<void> {
    // The status line already reports a lost connection.
    await refresh().catch(() => undefined);
    if (isOpen) timer = setTimeout(follow, POLL_MS);
  }
  void follow();
  onScopeDispose(() => {
    isOpen = false;
    clearTimeout(timer);
  });

  return proxyRefs({
    live,
    incoming,
    refresh,
    exclusively,
    offer: (files: Link['files']) =>
      exclusively(() => {
        offered.value = files;
        taken.delete(fingerprint(files));
        return compare();
      }),
    takeIn: (winner: Side) => exclusively(() => compare(winner)),
  });
}
