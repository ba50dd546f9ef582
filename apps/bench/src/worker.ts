// One library in a process of its own, so that no other's code or garbage is in its way.
import { Trials } from './trial.js';
import type { Library } from './workloads.js';

const { library }: { library: Library } = await import(`./libraries/${process.argv[2]}.js`);
const trials = new Trials(library);

process.on('message', ([method, name, milliseconds]: ['prepare' | 'time' | 'allocation', string, number]) => {
  void trials[method](name, milliseconds).then((result) => process.send!(result));
});
process.send!('ready');
