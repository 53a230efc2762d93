import type { z } from 'zod';
import { counted, listed } from './words.ts';

type Issue = z.core.$ZodRawIssue;

const MOST_LISTED = 12;
const TYPE_NAMES: Readonly<Record<string, string>> = {
  string: 'text',
  number: 'a number',
  int: 'a whole number',
  boolean: 'true or false',
  array: 'a list',
  tuple: 'a list',
  object: 'a group of fields, in braces',
  record: 'a group of fields, in braces',
};

function bound(origin: string, limit: number | bigint, relation: string): string {
  const count = Number(limit);
  if (origin === 'string') return `this must have ${relation} ${counted(count, 'character')}`;
  if (origin === 'array' || origin === 'set')
    return `this must have ${relation} ${counted(count, 'entry', 'entries')}`;
  return `this must be ${relation} ${count.toLocaleString('en', { maximumFractionDigits: 6 })}`;
}

function oneOf(values: readonly unknown[]): string {
  const named = values.slice(0, MOST_LISTED).map((value) => JSON.stringify(value));
  return `this must be ${listed(values.length > MOST_LISTED ? [...named, 'the like'] : named, 'or')}`;
}

/** What a schema finds wrong, in plain words. A message that the schema gives itself comes first. */
export function plainIssue(issue: Issue): string {
  switch (issue.code) {
    case 'invalid_type':
      return issue.input === undefined
        ? 'this is missing'
        : `this must be ${TYPE_NAMES[issue.expected] ?? issue.expected}`;
    case 'too_big':
      return bound(
        issue.origin,
        issue.maximum,
        issue.exact ? 'exactly' : issue.inclusive === false ? 'less than' : 'at most',
      );
    case 'too_small':
      if (Number(issue.minimum) === 1 && !issue.exact && ['string', 'array'].includes(issue.origin))
        return 'this must not be empty';
      return bound(
        issue.origin,
        issue.minimum,
        issue.exact ? 'exactly' : issue.inclusive === false ? 'more than' : 'at least',
      );
    case 'invalid_value':
      return oneOf(issue.values);
    case 'invalid_union':
      return Array.isArray(issue.options)
        ? oneOf(issue.options)
        : 'this has none of the forms that are allowed here';
    case 'not_multiple_of':
      return `this must be a multiple of ${issue.divisor}`;
    case 'unrecognized_keys':
      return `there is no field ${listed(
        issue.keys.slice(0, MOST_LISTED).map((key) => `"${key}"`),
        'or',
      )}`;
    case 'invalid_key':
    case 'invalid_element':
      return issue.issues.at(0)?.message ?? 'this is not allowed here';
    default:
      return 'this is not written in a form that is allowed here';
  }
}
