import { writeFileSync } from 'node:fs';
import { REFERENCE_PATH, referencePage } from './page.ts';

writeFileSync(REFERENCE_PATH, referencePage());
