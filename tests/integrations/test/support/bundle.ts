import { join } from 'node:path';
import { build } from 'esbuild';

/** Bundles a file of this folder for a browser. A Node-only import makes it fail. */
export async function bundle(file: string) {
  const { outputFiles, metafile } = await build({
    entryPoints: [join(import.meta.dirname, file)],
    bundle: true,
    platform: 'browser',
    write: false,
    metafile: true,
    logLevel: 'silent',
  });
  return { script: outputFiles[0]!.text, sources: Object.keys(metafile.inputs) };
}
