// One library in a process of its own, so that no other's code or garbage is in its way.
import { Trials } from './trial.js';

type Request = [method: 'prepare' | 'warmUp' | 'time' | 'allocation', workload: string, milliseconds: number];

const trials = await Trials.load(process.argv[2]!, process.argv[3]!);

process.on('message', ([method, name, milliseconds]: Request) => {
  void trials[method](name, milliseconds).then((result) => process.send!(result));
});
process.send!('ready');
