import { handWorkOf, type DocumentBody } from '../../core/documents/documents.ts';
import { lostWork } from '../../core/model/hand-work.ts';
import type { DocumentSession } from '../documents/session.ts';
import { useNotices } from './notices.ts';
import { useQuestions } from './questions.ts';

/**
 * Whatever replaces a document's content goes through this. If no hand work would go, it is one undo step at once.
 * Otherwise it names what would go and asks. `alsoLost` is for losses that the kind's `handWork` cannot show.
 */
export async function replaceOrAsk<Body extends DocumentBody>(
  session: DocumentSession<Body>,
  label: string,
  next: Body,
  alsoLost: readonly string[] = [],
): Promise<boolean> {
  return replaceAfterAsking(session, label, next, [
    ...lostWork(handWorkOf(session.body), handWorkOf(next)),
    ...alsoLost,
  ]);
}

/** The same, for an editor that works out for itself what would go, because part of it was already agreed to. */
export async function replaceAfterAsking<Body extends DocumentBody>(
  session: DocumentSession<Body>,
  label: string,
  next: Body,
  items: readonly string[],
): Promise<boolean> {
  const { body } = session;
  if (items.length > 0) {
    const text = 'This would take away some of your own work:';
    if (!(await useQuestions().ask({ title: `${label}?`, text, items, action: 'Go ahead' }))) return false;
    if (session.body !== body) {
      useNotices().warn(`"${session.name}" changed while the question was open, so nothing was replaced.`);
      return false;
    }
  }
  session.replace(label, next);
  return true;
}
