import type { Pipeline } from '../tree/nodes.js';

/** A node while the builder may still write to it. */
export type Open<Node> = { -readonly [K in keyof Node]: Node[K] extends readonly (infer E)[] ? E[] : Node[K] };

export type Cascade = Pipeline['cascade'];
