import { fileURLToPath } from 'node:url';
import { gzipSync } from 'node:zlib';
import { build } from 'esbuild';
import { printTable, printTarget } from '../harness/report.js';

const LIMIT_KB = 40;

/** One validator with English messages. */
export const PROGRAMS = {
  Val: `import { createValidator } from '@val/core';
    export default createValidator((v) => { v.ruleFor((m) => m.email).required().email(); });`,
  Zod: `import * as z from 'zod'; export default z.object({ email: z.email() });`,
  Valibot: `import * as v from 'valibot'; const schema = v.object({ email: v.pipe(v.string(), v.email()) });
    export default (input) => v.safeParse(schema, input);`,
};

/** The program, bundled for a browser and minified. */
export async function bundled(contents: string): Promise<string> {
  const { outputFiles } = await build({
    stdin: { contents, resolveDir: fileURLToPath(new URL('.', import.meta.url)) },
    bundle: true,
    minify: true,
    format: 'esm',
    write: false,
  });
  return outputFiles[0]!.text;
}

export async function bundle(): Promise<void> {
  const sizes: Record<string, number> = {};
  for (const [name, program] of Object.entries(PROGRAMS))
    sizes[name] = gzipSync(await bundled(program), { level: 9 }).length;
  printTable('A bundle with one validator', { 'Bytes, gzipped': sizes });
  printTarget('Kilobytes', sizes.Val! / 1000, 'at most', LIMIT_KB);
}
