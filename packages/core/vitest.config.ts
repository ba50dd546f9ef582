import { defineConfig } from 'vitest/config';

// Every test runs twice: with the compiler off, and with it compiling each validator at first use.
const engine = (name: string): object => ({
  test: {
    name,
    setupFiles: ['test/support/engine.ts'],
    env: { VAL_ENGINE: name },
    testTimeout: 60_000,
    isolate: false,
  },
});

export default defineConfig({ test: { projects: [engine('walker'), engine('compiled')] } });
