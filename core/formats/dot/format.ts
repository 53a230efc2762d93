import { expectKind } from '../../documents/documents.ts';
import { encodeText } from '../shared/decode.ts';
import { oneLevel, type Format } from '../shared/format.ts';
import { readDot } from './read.ts';
import { missionDot } from './write.ts';

export const dotFormat: Format = {
  name: 'Graphviz DOT',
  extensions: ['dot', 'gv'],
  signature: /^[ \t]*(strict\s+)?(di)?graph\b[^{\n]{0,200}\s{0,8}\{/im,
  open: (file) => oneLevel(() => readDot(file)),
  writer: {
    purpose: 'For Graphviz, keys and locks included',
    accepts: ({ kind }) => kind === 'mission',
    write: (body, name) => [{ name, bytes: encodeText(missionDot(expectKind(body, 'mission', name))) }],
  },
};
