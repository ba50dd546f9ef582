// Runs Val on workloads in this very process, for V8's flags and profiler: `node --cpu-prof dist/profile.js "cart ok"`.
import { Trials } from './harness/trial.js';
import { suitesWith } from './suites.js';

for (const wanted of process.argv.slice(2)) {
  const [suite] = suitesWith(wanted);
  if (!suite) throw new Error(`There is no workload "${wanted}".`);
  const trials = await Trials.load(suite.contenders[0]!.module, suite.module);
  for (const name of suite.names) {
    await trials.prepare(name);
    await trials.warmUp(name, 300);
    console.log(`${name}: ${Math.round(await trials.time(name, 1000))} ns`);
  }
}
