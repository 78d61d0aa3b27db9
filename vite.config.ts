import { defineConfig } from 'vite';
import manifest from './package.json' with { type: 'json' };

export default defineConfig({
  builder: {},
  publicDir: false,
  logLevel: 'warn',
  // Both builds write to dist, under names that do not change.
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
      resolve: {
        noExternal: true,
        external: Object.keys({ ...manifest.dependencies, ...manifest.peerDependencies }),
      },
      build: {
        ssr: true,
        target: 'node20',
        rolldownOptions: {
          input: {
            cli: 'cli/main.ts',
            program: 'cli/program.ts',
            worker: 'cli/workers/worker.ts',
            index: 'cli/index.ts',
          },
          output: { entryFileNames: '[name].js', chunkFileNames: 'shared-[name].js' },
        },
      },
    },
  },
});
