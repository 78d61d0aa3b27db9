import { execFileSync } from 'node:child_process';
import { readdirSync, statSync } from 'node:fs';
import { join } from 'node:path';

const FOLDERS = ['cli', 'model', 'scenarios', 'sim', 'viz'];
const SETTINGS = [
  'package.json',
  'package-lock.json',
  'vite.config.ts',
  'tsconfig.json',
  'tsconfig.build.json',
];

const changedMs = (path) => statSync(path, { throwIfNoEntry: false })?.mtimeMs ?? 0;

/** Runs a tool, unless all its `outputs` are newer than every source. */
function make(outputs, ...words) {
  const sources = FOLDERS.flatMap((folder) =>
    readdirSync(folder, { recursive: true }).map((name) => join(folder, name)),
  );
  const lastChangeMs = Math.max(...[...sources, ...FOLDERS, ...SETTINGS].map(changedMs));
  if (outputs.every((path) => changedMs(path) > lastChangeMs)) return;
  execFileSync(process.execPath, words, {
    stdio: 'inherit',
    env: { ...process.env, NODE_ENV: 'production' },
  });
}

/** The command and browser tests run what users get. */
export default function buildDist() {
  make(['dist/app.js', 'dist/cli.js'], 'node_modules/vite/bin/vite.js', 'build');
}

/** The slower half of the build, which only the tests of the types need. */
export function buildTypes() {
  make(['dist/types/cli/index.d.ts'], 'node_modules/typescript/bin/tsc', '-p', 'tsconfig.build.json');
}
