import { defineConfig } from 'vitest/config';

// The built app is loaded by Node itself, and once for all the files.
export default defineConfig({
  test: {
    isolate: false,
    maxWorkers: 1,
    testTimeout: 60_000,
    hookTimeout: 60_000,
    expect: { poll: { timeout: 10_000 } },
    server: { deps: { external: [/\/dist\//] } },
  },
});
