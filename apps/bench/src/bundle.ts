import { fileURLToPath } from 'node:url';
import { gzipSync } from 'node:zlib';
import { build, type Plugin } from 'esbuild';
import type { Figures } from './measure.js';

export const GZIPPED = 'bytes, gzipped';

const PROGRAMS = {
  Val: `import { createValidator } from '@val/core';
    export default createValidator((v) => { v.ruleFor((m) => m.email).required().email(); });`,
  Zod: `import * as z from 'zod'; export default z.object({ email: z.email() });`,
};

/** The parts of core that this one validator has no use for, as the modules through which each comes in. */
const PARTS: Record<string, readonly string[]> = {
  'JSON Schema export': ['json-schema'],
  binding: ['binder', 'shape'],
  "the walker's shortcuts": ['shortcut'],
  events: ['events'],
  'async runs': ['async'],
};

/** Leaves modules out as if they came from elsewhere. It fails if one was not there to leave out. */
const leaveOut = (modules: readonly string[]): Plugin => ({
  name: 'leave-out',
  setup(bundler) {
    const unmet = new Set(modules);
    for (const name of modules) {
      bundler.onResolve({ filter: new RegExp(`/${name}\\.js$`) }, () => {
        unmet.delete(name);
        return { path: name, external: true, sideEffects: false };
      });
    }
    bundler.onEnd(() => ({ errors: [...unmet].map((name) => ({ text: `The bundle has no module ${name}.js` })) }));
  },
});

async function sizeOf(contents: string, without: readonly string[] = []): Promise<Figures[string]> {
  const { outputFiles } = await build({
    stdin: { contents, resolveDir: fileURLToPath(new URL('.', import.meta.url)) },
    bundle: true,
    minify: true,
    format: 'esm',
    write: false,
    plugins: [leaveOut(without)],
  });
  return { [GZIPPED]: gzipSync(outputFiles[0]!.contents, { level: 9 }).length };
}

/** One validator with English messages, bundled for a browser and minified. */
export async function measureBundles(): Promise<Figures> {
  return { Val: await sizeOf(PROGRAMS.Val), Zod: await sizeOf(PROGRAMS.Zod) };
}

/** What would be left of Val's bundle as one part after another is taken out. These bundles do not run. */
export async function measureParts(): Promise<Figures> {
  const figures: Figures = {};
  const without: string[] = [];
  for (const [part, modules] of Object.entries(PARTS)) {
    without.push(...modules);
    figures[`without ${part}`] = await sizeOf(PROGRAMS.Val, without);
  }
  return figures;
}
