import type { DocumentSession } from './session.ts';

type Session = Pick<DocumentSession, 'id'>;

/** View state that outlasts a switch to another document, for as long as the project is open. */
export function keptPerDocument<State>(): (session: Session, make: () => State) => State {
  const states = new WeakMap<Session, State>();
  return (session, make) => {
    const state = states.get(session) ?? make();
    states.set(session, state);
    return state;
  };
}
