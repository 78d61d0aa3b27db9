import { availableParallelism } from 'node:os';
import { normalizePath } from 'vite';
import { defineConfig } from 'vitest/config';

const ROOT_PATTERN = normalizePath(import.meta.dirname).replace(/\W/g, '\\$&');
// Node loads these itself, so `vi.mock` cannot reach them. The page's app needs Vite's special imports.
const LOADED_BY_NODE = new RegExp(`^${ROOT_PATTERN}/(cli|dist|model|sim|test/support|viz(?!/app/))/`);

const common = {
  testTimeout: 120_000,
  hookTimeout: 120_000,
  // Files share a process, and so its loaded and optimised code. A test must undo what it changes there.
  isolate: false,
  restoreMocks: true,
  unstubEnvs: true,
  server: { deps: { external: [LOADED_BY_NODE] } },
  setupFiles: 'test/loader/stack-traces.js',
  execArgv: [`--import=${new URL('test/loader/register.js', import.meta.url)}`, '--enable-source-maps'],
};
const onDist = { ...common, globalSetup: 'test/cli/build-dist.ts' };

export default defineConfig({
  test: {
    // One more than the cores, since the tests of the page and of the commands spend much of their time waiting.
    maxWorkers: Math.min(availableParallelism() + 1, 8),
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
      // These take long over other programs, or need data that the repository cannot hold, so `npm test` leaves them out.
      { test: { ...onDist, name: 'outside', include: ['test/outside/**/*.test.ts'] } },
    ],
  },
});
