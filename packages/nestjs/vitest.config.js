import { defineConfig } from 'vitest/config';

// Loading Nest takes longer than most files' tests, so the files share it.
export default defineConfig({ test: { isolate: false, maxWorkers: 1, testTimeout: 30_000, hookTimeout: 30_000 } });
