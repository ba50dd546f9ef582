// Builds the ready-made script and stylesheet: as files, and as the texts that `@val/forms/assets` exports.
import { writeFileSync } from 'node:fs';
import { buildSync } from 'esbuild';
import { minify } from 'terser';

const bundle = (entry) =>
  buildSync({ entryPoints: [entry], bundle: true, minify: true, target: 'es2022', write: false }).outputFiles[0].text;

// What a check has for JSON Schema and for speed. A browser needs neither, but a bundler cannot drop a member for
// being unused.
const UNUSED_MEMBERS = new Set(['jsonSchema', 'approximate', 'specialise', 'refusesBlank']);

function dropUnusedMembers(node) {
  if (node?.type === 'ObjectExpression')
    node.properties = node.properties.filter(({ key }) => !UNUSED_MEMBERS.has(key?.name));
  if (typeof node === 'object' && node !== null) Object.values(node).forEach(dropUnusedMembers);
}

const { ast } = await minify(bundle('dist/browser/script.js'), {
  compress: false,
  mangle: false,
  format: { spidermonkey: true, code: false },
});
dropUnusedMembers(ast);

// The script must stay under 28 kB gzipped, and esbuild's minifier alone does not get it there.
const { code } = await minify(ast, {
  ecma: 2020,
  parse: { spidermonkey: true },
  compress: { passes: 3 },
  format: { ascii_only: true },
});
if (code.includes('jsonSchema')) throw new Error('The script uses jsonSchema, which is dropped from its checks');
const css = bundle('src/val-forms.css');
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
