import { createRequire } from 'node:module';
import { fileURLToPath } from 'node:url';
import { defineConfig, mergeConfig } from 'vitest/config';
import nest12 from '../../packages/nestjs/vitest.config.js';
import nest11 from '../nest11/vitest.config.js';

const here = (path) => fileURLToPath(new URL(path, import.meta.url));

/** The tests of compiled DTOs, run from the folder that has one of Nest's versions. */
const project = (name, root, config) =>
  mergeConfig(config, {
    root: here(root),
    resolve: { alias: { 'class-validator': createRequire(import.meta.url).resolve('class-validator') } },
    test: {
      name,
      dir: here('../../packages/nestjs/test/decorated'),
      // A child process would load the other version.
      exclude: ['**/without-code-generation.test.ts', '**/routes.test.ts'],
      setupFiles: [here('redirect.js')],
    },
  });

export default defineConfig({
  test: {
    maxWorkers: 1,
    projects: [project('Nest 11', '../nest11', nest11), project('Nest 12', '../../packages/nestjs', nest12)],
  },
});
