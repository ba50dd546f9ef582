import { readFileSync } from 'node:fs';
import { defineConfig, mergeConfig } from 'vitest/config';
import shared from '../../packages/nestjs/vitest.config.js';

const { devDependencies } = JSON.parse(readFileSync(new URL('package.json', import.meta.url), 'utf8'));

// The package's own suite. `dedupe` makes the tests and the built package import Nest from this folder.
export default mergeConfig(
  shared,
  defineConfig({
    resolve: { dedupe: Object.keys(devDependencies) },
    test: {
      dir: '../../packages/nestjs/test',
      // Nest 11 has no `schema` option. `dedupe` does not reach a child process, so Jest tests the absent peers here.
      exclude: ['**/schema-option.test.ts', '**/without-peers.test.ts', '**/bundle.test.ts'],
      env: { NEST_MAJOR: '11' },
    },
  }),
);
