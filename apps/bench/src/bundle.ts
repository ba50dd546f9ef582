import { fileURLToPath } from 'node:url';
import { gzipSync } from 'node:zlib';
import { build } from 'esbuild';
import type { Figures } from './measure.js';

export const GZIPPED = 'bytes, gzipped';

const PROGRAMS = {
  Val: `import { createValidator } from '@val/core';
    export default createValidator((v) => { v.ruleFor((m) => m.email).required().email(); });`,
  Zod: `import * as z from 'zod'; export default z.object({ email: z.email() });`,
};

/** One validator with English messages, bundled for a browser and minified. */
export async function measureBundles(): Promise<Figures> {
  const figures: Figures = {};
  for (const [name, contents] of Object.entries(PROGRAMS)) {
    const resolveDir = fileURLToPath(new URL('.', import.meta.url));
    const { outputFiles } = await build({
      stdin: { contents, resolveDir },
      bundle: true,
      minify: true,
      format: 'esm',
      write: false,
    });
    figures[name] = { [GZIPPED]: gzipSync(outputFiles[0]!.contents, { level: 9 }).length };
  }
  return figures;
}
