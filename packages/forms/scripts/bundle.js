// Builds the ready-made script and stylesheet: as files, and as the texts that `@val/forms/assets` exports.
import { writeFileSync } from 'node:fs';
import { build } from 'esbuild';
import { minify } from 'terser';

async function bundle(entry) {
  const options = { bundle: true, minify: true, target: 'es2022', write: false };
  return (await build({ entryPoints: [entry], ...options })).outputFiles[0].text;
}

// Terser makes the script smaller than esbuild's minifier does alone.
const { code } = await minify(await bundle('dist/browser/script.js'), {
  ecma: 2020,
  compress: { passes: 3 },
  format: { ascii_only: true },
});
const css = await bundle('src/val-forms.css');
writeFileSync('dist/val-forms.js', code);
writeFileSync('dist/val-forms.css', css);
const [script, stylesheet] = [code, css].map((text) => JSON.stringify(text));

const declarations = `/**
 * The ready-made browser script, which checks each form that carries its rules.
 *
 * @example
 * app.get('/val-forms.js', (_, reply) => reply.type('text/javascript').send(script));
 */
export declare const script: string;

/**
 * A plain stylesheet for forms and details.
 *
 * @example
 * app.get('/val-forms.css', (_, reply) => reply.type('text/css').send(stylesheet));
 */
export declare const stylesheet: string;
`;

writeFileSync('dist/assets.js', `export const script = ${script};\nexport const stylesheet = ${stylesheet};\n`);
writeFileSync('dist/cjs/assets.js', `exports.script = ${script};\nexports.stylesheet = ${stylesheet};\n`);
for (const folder of ['dist', 'dist/cjs']) writeFileSync(`${folder}/assets.d.ts`, declarations);
