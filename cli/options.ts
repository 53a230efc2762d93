import { InvalidArgumentError, type Command } from 'commander';
import { MAX_SIDE, type Size } from '../core/base/grid/grid.ts';

/** A parser for an option that takes a whole number. */
export function wholeNumber(least: number, most: number): (text: string) => number {
  return (text) => {
    if (/^\d+$/.test(text.trim()) && Number(text) >= least && Number(text) <= most) return Number(text);
    throw new InvalidArgumentError(`Give a whole number from ${least} to ${most}.`);
  };
}

export function sizeBetween(least: number, most: number, example: string): (text: string) => Size {
  return (text) => {
    const [width, height] = /^(\d+)\s*[x×]\s*(\d+)$/i.exec(text.trim())?.slice(1).map(Number) ?? [];
    if (Math.min(width, height) >= least && Math.max(width, height) <= most) return { width, height };
    throw new InvalidArgumentError(`Give a width and a height from ${least} to ${most}, such as ${example}.`);
  };
}

export const parseSize = sizeBetween(1, MAX_SIDE, '16x16');

export function withJson(command: Command): Command {
  return command.option('--json', 'print one JSON object per line');
}

/** Each example is written without the leading "levelwright". */
export function withExamples(command: Command, ...examples: string[]): Command {
  return command.addHelpText(
    'after',
    `\nExamples:\n${examples.map((example) => `  levelwright ${example}`.trimEnd()).join('\n')}`,
  );
}

export function parseShare(text: string): number {
  const share = /^\d*\.?\d+$/.test(text) ? Number(text) : NaN;
  if (share <= 1) return share;
  throw new InvalidArgumentError('Give a number from 0 to 1.');
}
