import { computed, onScopeDispose, proxyRefs, shallowRef } from 'vue';
import { messageOf } from '../../../../core/base/errors.ts';
import { fingerprint } from '../../../../core/base/fingerprint.ts';
import { counted, listed } from '../../../../core/base/words.ts';
import type { Kit } from '../../../../core/kinds/kit/kit.ts';
import { isSameSource, withLinkedRooms } from '../../../../core/kinds/kit/tiles/room-edits.ts';
import type { TileKit } from '../../../../core/kinds/kit/tiles/tile-kit.ts';
import { MAX_TILE_ROOMS } from '../../../../core/kinds/kit/tiles/tile-room.ts';
import type { Link } from '../../../../core/model/link.ts';
import type { LiveRooms, PickedFile } from '../../../../electron/link-api.ts';
import { keptPerDocument } from '../../../documents/kept.ts';
import type { DocumentSession } from '../../../documents/session.ts';
import { api } from '../../../host/connection.ts';
import { hostInfo } from '../../../host/preferences.ts';
import { useNotices } from '../../../stores/notices.ts';
import { replaceOrAsk } from '../../../stores/replace-or-ask.ts';
import { useWorkspace } from '../../../stores/workspace.ts';

const POLL_MS = 1000;
const MOST_NAMED = 3;

export interface RoomFiles {
  /** Null while the user has not picked the rooms' folder on this computer, and undefined until the host has said so. */
  readonly live: LiveRooms | null | undefined;
  /** The files on disk that differ from the kit's copies. */
  readonly changed: readonly Link['files'][];
  /** Why they could not be taken in. */
  readonly failure: string | undefined;
  /** Asks for files or a folder, and gives the name of the first room that is new. */
  link(isFolder: boolean): Promise<string | undefined>;
  follow(place: PickedFile | null): Promise<void>;
  takeIn(): Promise<void>;
}

/** The states of the files that were taken in unasked. None is twice, or undoing that would be impossible. */
const takenIn = keptPerDocument<Set<string>>();
const stateOf = (files: Link['files']): string => fingerprint(files.map(({ asset }) => asset).sort());

/** Links a kit's rooms to files, and follows those for as long as its editor is open. */
export function useRoomFiles(
  session: DocumentSession<Kit>,
  kit: () => TileKit,
  symbols: () => string[],
): RoomFiles {
  const notices = useNotices();
  const document = { project: useWorkspace().here().project, id: session.id };
  const taken = takenIn(session, () => new Set());
  const live = shallowRef<LiveRooms | null>();
  const failure = shallowRef<string>();
  const links = computed(() => kit().tiles.rooms.flatMap(({ file }) => (file ? [file.files] : [])));
  const changed = computed(() =>
    (live.value?.rooms ?? []).filter((now) =>
      links.value.some((own) => own[0].path === now[0].path && stateOf(own) !== stateOf(now)),
    ),
  );

  async function takeIn(): Promise<void> {
    const { storedRooms } = await import('./link-rooms.ts');
    const files = changed.value;
    if (files.length === 0) return;
    const read = await storedRooms(files, kit()).catch(messageOf);
    failure.value = typeof read === 'string' ? read : undefined;
    if (typeof read === 'string') return;
    // A level of an LDtk project that was taken out of the kit stays out.
    const rooms = read.rooms.filter((room) => kit().tiles.rooms.some((own) => isSameSource(own, room)));
    const names =
      files.length > MOST_NAMED ? counted(files.length, 'file') : listed(files.map(([{ path }]) => path));
    if (rooms.length === 0) failure.value = `${names} no longer holds these rooms.`;
    else if (await replaceOrAsk(session, `Take in ${names}`, withLinkedRooms(kit(), { ...read, rooms }, [])))
      notices.say(`Took in the changes to ${names}.`);
  }

  async function refresh(): Promise<void> {
    const names = [...new Set(links.value.map(([{ path }]) => path))];
    const now = names.length > 0 ? await api.pollRooms({ ...document, names }) : null;
    if (live.value === undefined || fingerprint([now]) !== fingerprint([live.value])) live.value = now;
    const states = changed.value.map(stateOf);
    if (states.every((state) => taken.has(state))) return;
    for (const state of states) taken.add(state);
    await takeIn();
  }

  async function follow(place: PickedFile | null): Promise<void> {
    if (place) await api.keepLink({ ...document, token: place.token });
  }

  async function link(isFolder: boolean): Promise<string | undefined> {
    const { pickRooms, storedRooms } = await import('./link-rooms.ts');
    // Only the desktop's own dialog tells where a folder lies.
    const place = isFolder && hostInfo.desktop ? await api.pickRoomFolder({}) : undefined;
    if (place === null) return undefined;
    if (place) await follow(place);
    const folder = place && (await api.pollRooms(document));
    for (const trouble of folder?.failures.slice(0, MOST_NAMED) ?? []) notices.warn(trouble);
    const read = folder ? await storedRooms(folder.rooms, kit()) : await pickRooms(kit(), isFolder);
    if (!read) return undefined;
    const before = kit().tiles.rooms.length;
    const next = withLinkedRooms(kit(), read, symbols());
    const added = next.tiles.rooms.length - before;
    if (before + added > MAX_TILE_ROOMS)
      return void notices.warn(`A kit holds at most ${MAX_TILE_ROOMS} rooms, so nothing was linked.`);
    if (!(await replaceOrAsk(session, 'Link rooms', next))) return undefined;
    const again = read.rooms.length - added;
    notices.say(`Linked ${counted(added, 'new room')}${again > 0 ? `, and read ${again} again` : ''}.`);
    for (const note of read.notes.slice(0, MOST_NAMED)) notices.warn(note);
    return next.tiles.rooms.at(before)?.name;
  }

  let timer: ReturnType<typeof setTimeout> | undefined;
  let isOpen = true;
  async function poll(): Promise<void> {
    // The status line already reports a lost connection.
    await refresh().catch(() => undefined);
    if (isOpen) timer = setTimeout(poll, POLL_MS);
  }
  void poll();
  onScopeDispose(() => {
    isOpen = false;
    clearTimeout(timer);
  });

  return proxyRefs({ live, changed, failure, link, follow, takeIn });
}
