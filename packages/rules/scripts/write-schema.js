// Writes the JSON Schema of a rule document as a file, for editors and for tools in other languages.
import { writeFileSync } from 'node:fs';
import { rulesSchema } from '../dist/index.js';

writeFileSync(new URL('../dist/schema.json', import.meta.url), `${JSON.stringify(rulesSchema, null, 2)}\n`);
