// `npm run bench` runs every section. `npm run bench -- features "order bad" --quick` runs a section and a workload.
import { cpus } from 'node:os';
import { decorated } from './decorated/section.js';
import { fastify } from './fastify/section.js';
import { features } from './features/section.js';
import { measureTime } from './harness/measure.js';
import { printTimes } from './harness/report.js';
import { listener } from './listener/section.js';
import { mixes } from './mixes/section.js';
import { random } from './random/section.js';
import { bundle } from './sections/bundle.js';
import { main } from './sections/main-workloads.js';
import { build, nest, other, strip } from './sections/other-workloads.js';
import { scale } from './sections/scale.js';
import { suitesWith } from './suites.js';

type Job = () => Promise<void>;

const sections = new Map<string, Job>(
  Object.entries({
    main,
    features,
    random,
    mixes,
    listener,
    strip,
    other,
    build,
    scale,
    nest,
    decorated,
    fastify,
    bundle,
  }),
);

function jobFor(wanted: string): Job {
  const section = sections.get(wanted);
  if (section) return section;
  const suites = suitesWith(wanted);
  if (suites.length === 0) {
    const choices = [...sections.keys()].join(', ');
    console.error(
      `There is no section or workload "${wanted}". Name a workload as a table does, or one of: ${choices}.`,
    );
    process.exit(1);
  }
  return async () => {
    for (const { contenders, names, module } of suites)
      printTimes(wanted, await measureTime(contenders, names, module));
  };
}

const wanted = process.argv.slice(2).filter((argument) => argument !== '--quick');
const jobs = wanted.length > 0 ? wanted.map(jobFor) : sections.values();
console.log(`Node ${process.version}, ${cpus().length} cores of ${cpus()[0]?.model}`);
for (const job of jobs) await job();
