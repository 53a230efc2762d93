import { listed } from '../base/words.ts';
import type { Role } from '../model/entity.ts';
import type { CauseOfDeath, PlayEntity, PlayEvent } from './simulation.ts';

export interface Message {
  readonly text: string;
  readonly tone: 'good' | 'bad' | 'plain';
}

const MET: Readonly<Record<Role, string>> = {
  start: 'reached',
  goal: 'reached',
  enemy: 'defeated',
  treasure: 'taken',
  healing: 'taken',
  key: 'taken',
  door: 'opened',
  hazard: 'sprung',
  scenery: 'reached',
};
const OPENED = { lock: 'Lock opened', breakable: 'Wall broken down', portcullis: 'Portcullis raised' };
const DIED: Readonly<Record<CauseOfDeath, string>> = {
  fall: 'You fell',
  enemy: 'Caught by an enemy',
  plant: 'Bitten by a plant',
  hazard: 'Killed by a hazard',
  water: 'You cannot swim',
};

/** What the player is told of an event, if anything. */
export function messageOf(event: PlayEvent, entities: readonly PlayEntity[]): Message | null {
  switch (event.type) {
    case 'met': {
      const { name, role } = entities[event.entity];
      if (event.gives?.length) return { text: `You have the ${listed(event.gives)}`, tone: 'good' };
      return { text: `${name} ${MET[role]}`, tone: role === 'hazard' ? 'bad' : 'good' };
    }
    case 'task':
      return { text: `Entered: ${event.name}`, tone: 'plain' };
    case 'opened':
      return { text: OPENED[event.gate], tone: 'good' };
    case 'refused':
      return { text: event.reason, tone: 'bad' };
    case 'died':
      return { text: DIED[event.cause], tone: 'bad' };
    case 'won':
      return null;
  }
}

export function withHealthChange(message: Message | null, change: number): Message | null {
  if (!message || change === 0) return message;
  return {
    text: `${message.text}: ${change > 0 ? '+' : '−'}${Math.abs(change)} health`,
    tone: change > 0 ? 'good' : 'bad',
  };
}
