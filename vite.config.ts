import { defineConfig } from 'vite';
import manifest from './package.json' with { type: 'json' };

/** Installed for the library's types. Their code is built in all the same, since its many files are slow to load. */
const FOR_TYPES = ['yaml', 'zod'];
const INSTALLED = Object.keys({ ...manifest.dependencies, ...manifest.peerDependencies });

export default defineConfig({
  builder: {},
  publicDir: false,
  logLevel: 'warn',
  // All builds write to dist, under names that do not change.
  build: { outDir: 'dist', emptyOutDir: false, reportCompressedSize: false },
  // The page is one file, so its worker is one piece.
  worker: { rolldownOptions: { output: { codeSplitting: false } } },
  environments: {
    client: {
      define: { 'process.env.NODE_ENV': '"production"' },
      build: {
        lib: { entry: 'viz/app/main.tsx', formats: ['iife'], name: 'humpyard', fileName: () => 'app.js' },
        license: { fileName: 'app.licenses.md' },
      },
    },
    ssr: {
      // Whatever is not installed with the package must be inside it.
      resolve: { noExternal: true, external: INSTALLED.filter((name) => !FOR_TYPES.includes(name)) },
      build: {
        ssr: true,
        target: 'node20',
        license: { fileName: 'cli.licenses.md' },
        rolldownOptions: {
          input: {
            cli: 'cli/main.ts',
            program: 'cli/program.ts',
            index: 'cli/index.ts',
          },
          output: { entryFileNames: '[name].js', chunkFileNames: 'shared-[name].js' },
        },
      },
    },
    // Each thread loads its code anew, and one file is the quickest. No Observable leaves it, so it has its own RxJS.
    thread: {
      consumer: 'server',
      resolve: { noExternal: true },
      build: {
        ssr: true,
        target: 'node20',
        license: { fileName: 'worker.licenses.md' },
        rolldownOptions: { input: 'cli/workers/worker.ts', output: { codeSplitting: false } },
      },
    },
  },
});
