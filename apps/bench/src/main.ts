// `npm run bench` runs every section. `npm run bench -- main strip` runs those two.
import { cpus } from 'node:os';
import { GZIPPED, measureBundles, measureParts } from './bundle.js';
import { contenders, type Contender } from './contenders.js';
import { measureRoute, RATE } from './http.js';
import { measureAllocation, measureTime, type Figures } from './measure.js';
import { geometricMean, printTable, printTarget } from './report.js';
import { MAIN, SIZES } from './workloads.js';

const named = (...names: string[]): Contender[] => contenders.filter(({ name }) => names.includes(name));
const WALKER = 'Val, no code generation';

async function timed(title: string, who: readonly Contender[], names: readonly string[]): Promise<Figures> {
  const figures = await measureTime(who, names);
  printTable(`${title}, in nanoseconds for each input`, figures);
  console.log();
  return figures;
}

const sections: Record<string, () => Promise<unknown>> = {
  async main() {
    const figures = await timed('Main workloads', contenders, MAIN);
    const lead = (ours: string, theirs: string): number =>
      geometricMean(MAIN.map((name) => figures[theirs]![name]! / figures[ours]![name]!));
    const peers = contenders.filter(({ isPeer }) => isPeer).map(({ name }) => name);
    for (const peer of peers)
      printTarget(`Times as fast as ${peer}, geometric mean`, lead('Val', peer), 'at least', 1.3);
    for (const name of MAIN) {
      printTarget(
        `Time against the fastest peer on ${name}`,
        figures.Val![name]! / Math.min(...peers.map((peer) => figures[peer]![name]!)),
        'at most',
        1.25,
      );
    }
    printTarget(
      'Times as fast as Valibot with no code generation, geometric mean',
      lead(WALKER, 'Valibot'),
      'at least',
      1.5,
    );
  },

  async strip() {
    const names = ['strip, no extras', 'strip, extras'];
    const figures = await timed(
      'Stripping the order',
      named('Val', WALKER, 'ArkType', 'Zod compiled', 'Zod', 'Valibot'),
      names,
    );
    for (const name of names)
      printTarget(
        `Times as fast as compiled Zod on ${name}`,
        figures['Zod compiled']![name]! / figures.Val![name]!,
        'at least',
        1,
      );
  },

  other: () =>
    timed('Other workloads', contenders, [
      'webhooks',
      'conditions',
      'coerce',
      'one async rule',
      '50 validators',
      'build and call',
    ]),

  async scale() {
    const names = ['lines', 'lines, stripped'].flatMap((kind) => SIZES.map((size) => `${size} ${kind}`));
    const who = named('Val', WALKER, 'Ajv', 'Zod compiled');
    await timed('Large orders', who, names);
    printTable('Large orders, in kilobytes allocated', await measureAllocation(who, names));
  },

  async nest() {
    const figures = await timed('The order through a pipe with whitelist', named("Val's pipe", 'class-validator'), [
      'Nest pipe',
    ]);
    printTarget(
      "Times as fast as Nest's pipe",
      figures['class-validator']!['Nest pipe']! / figures["Val's pipe"]!['Nest pipe']!,
      'at least',
      20,
    );
  },

  async fastify() {
    const figures = await measureRoute();
    printTable('The sign-up as a Fastify route', figures);
    printTarget("Share of Ajv's requests a second", figures.Val![RATE]! / figures.Ajv![RATE]!, 'at least', 0.95);
  },

  async bundle() {
    const figures = await measureBundles();
    printTable('A bundle with one validator', figures);
    printTarget('Kilobytes', figures.Val![GZIPPED]! / 1000, 'at most', 16);
    printTable("Val's bundle, less one part after another", await measureParts());
  },
};

const wanted = process.argv.length > 2 ? process.argv.slice(2) : Object.keys(sections);
const unknown = wanted.find((name) => !Object.hasOwn(sections, name));
if (unknown) throw new Error(`There is no section "${unknown}". Choose from: ${Object.keys(sections).join(', ')}.`);
console.log(`Node ${process.version}, ${cpus().length} cores of ${cpus()[0]?.model}`);
for (const name of wanted) await sections[name]!();
