import { demand } from '../errors/val-error.js';
import type { Annotations } from '../tree/nodes.js';
import { copyData } from '../values/copy.js';

export function described(description: string): Annotations {
  demand(typeof description === 'string', 'withDescription', 'a text');
  return { description };
}

export function withOneMoreExample({ examples = [] }: Annotations, example: unknown): Annotations {
  demand(!/undefined|function|symbol/.test(typeof example), 'withExample', 'a value');
  return { examples: [...examples, copyData(example)] };
}
