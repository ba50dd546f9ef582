import { expect, it } from 'vitest';
import { GZIPPED, measureBundles, measureParts } from '../dist/bundle.js';

it('finds each part that it takes out of the bundle', async () => {
  const sizes = [(await measureBundles()).Val, ...Object.values(await measureParts())].map((row) => row[GZIPPED]);
  const savings = sizes.slice(1).map((size, at) => sizes[at] - size);
  expect(savings).toHaveLength(5);
  expect(Math.min(...savings)).toBeGreaterThan(0);
});
