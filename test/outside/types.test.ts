import ts from 'typescript';
import { expect, test } from 'vitest';
import { buildTypes } from '../cli/build-dist.js';
import { consumer, EXAMPLE } from '../cli/consumer.js';

const NARROWING = `
import { simulate, type OwnDispatcher, type SimulationEvent } from 'humpyard';
const dispatcher: OwnDispatcher = (yard) => () => yard.signal.length > 0 && { do: 'receive', train: yard.signal[0].id };
const trainOf = (event: Extract<SimulationEvent, { type: 'arrived' }>): string => event.train;
simulate(scenario, { dispatcher }).subscribe((event) => event.type === 'arrived' && trainOf(event));`;

test.each([
  ['nodenext', 'nodenext'],
  ['esnext', 'bundler'],
])('the types hold with module %s and resolution %s', (module, moduleResolution) => {
  buildTypes();
  const { path } = consumer({
    'main.mts': `${EXAMPLE}\n// @ts-expect-error: fails only if the types have not decayed to any\nchosen.figures.cost.length;${NARROWING}`,
  });
  const settings = {
    module,
    moduleResolution,
    target: 'es2022',
    strict: true,
    types: [],
  };
  const { options, errors } = ts.convertCompilerOptionsFromJson(settings, path('.'));
  const program = ts.createProgram([path('main.mts')], options);
  // The link to this package is followed, so its declarations are checked. Those of others are trusted.
  const own = program.getSourceFiles().filter(({ fileName }) => !fileName.includes('/node_modules/'));
  expect(own.map(({ fileName }) => fileName)).toContainEqual(expect.stringMatching(/cli\/index\.d\.ts$/));
  const faults = [...errors, ...own.flatMap((file) => ts.getPreEmitDiagnostics(program, file))];
  expect(ts.formatDiagnostics(faults, ts.createCompilerHost(options))).toBe('');
});
