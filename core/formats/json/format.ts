import { parseDocument } from '../../documents/documents.ts';
import { oneLevel, type Format } from '../shared/format.ts';
import { jsonBytes } from '../shared/write-json.ts';

export const jsonFormat: Format = {
  name: 'Levelwright JSON',
  extensions: ['json'],
  openJson: (json, { name }) =>
    'kind' in json ? oneLevel(() => ({ body: parseDocument(json, name), notes: [] })) : undefined,
  writer: {
    purpose: 'Everything, with nothing lost',
    accepts: () => true,
    // The schema puts the fields in its own order, whatever order the edits left them in.
    write: (body, name) => [{ name, bytes: jsonBytes(parseDocument(body, name)) }],
  },
};
