// Lets Node load the source itself. Under Vitest's loader every use of an import is a call, and under tsx
// every named closure is, which makes the simulation up to twice as slow.
import { Buffer } from 'node:buffer';
import { existsSync, readFileSync } from 'node:fs';
import { fileURLToPath, URL } from 'node:url';
import { transformWithOxc } from 'vite';

const TYPESCRIPT = /\.tsx?$/;

/** The source imports `x.ts` and `x.tsx` as `x.js`. */
export function resolve(specifier, context, next) {
  const { parentURL = '' } = context;
  const url =
    TYPESCRIPT.test(parentURL) &&
    /^\..*\.js$/.test(specifier) &&
    ['ts', 'tsx'].map((ending) => new URL(specifier.replace(/js$/, ending), parentURL)).find(existsSync);
  return url ? { url: url.href, shortCircuit: true } : next(specifier, context);
}

export async function load(url, context, next) {
  if (!TYPESCRIPT.test(url)) return next(url, context);
  const path = fileURLToPath(url);
  const { code, map } = await transformWithOxc(readFileSync(path, 'utf8'), path);
  const inlineMap = Buffer.from(JSON.stringify({ ...map, sources: [url] })).toString('base64');
  const source = `${code}\n//# sourceMappingURL=data:application/json;base64,${inlineMap}`;
  return { format: 'module', source, shortCircuit: true };
}
