import { availableParallelism } from 'node:os';
import { defineConfig } from 'vitest/config';

const common = {
  testTimeout: 120_000,
  hookTimeout: 120_000,
  // Files share a process, and so its loaded and optimised code. A test must undo what it changes there.
  isolate: false,
  restoreMocks: true,
  unstubEnvs: true,
};
const onDist = {
  ...common,
  globalSetup: 'test/cli/build-dist.ts',
  // Node loads the build as it is.
  server: { deps: { external: [/\/dist\//] } },
};

export default defineConfig({
  test: {
    // By default one core is left idle.
    maxWorkers: Math.min(availableParallelism(), 8),
    projects: [
      {
        test: {
          ...common,
          name: 'source',
          include: ['test/**/*.test.ts'],
          exclude: ['test/{cli,browser,docs,outside}/**'],
        },
      },
      { test: { ...onDist, name: 'built', include: ['test/{cli,browser,docs}/**/*.test.ts'] } },
      // These need data that the repository cannot hold, so `npm test` leaves them out.
      { test: { ...onDist, name: 'outside', include: ['test/outside/**/*.test.ts'] } },
    ],
  },
});
