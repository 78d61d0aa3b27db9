import { readdirSync } from 'node:fs';

/**
 * What each folder holds, from the floor up. A part imports only from those listed before it, types included, so
 * no folders can form a circle. `.` stands for the folder's own files.
 */
const ORDER = {
  '.': 'model sim viz cli',
  model: 'base yard risk rules weather rolling layout damage safety facts scenario plan study formats lesson',
  'model/base': 'language .',
  'model/base/language': 'uk .',
  'model/scenario': 'schema . past compile warnings',
  'model/formats': 'text yaml workbook tables wagons telegram ras2013 . osm',
  sim: 'kernel search weather hump yard dispatch meters day traffic starter planner studies training jobs shift',
  'sim/hump': '. control',
  'sim/yard': 'state checks work operations past .',
  'sim/dispatch': 'rules . genome plan formation sequence guided',
  'sim/meters': 'base exposure .',
  'sim/planner': 'base plans mending . live',
  'sim/studies': 'validation damage braking safety specialise staffing calibration',
  'sim/studies/calibration': 'fitting questions .',
  viz: 'base text layout network timeline scene plan-chart papers app',
  'viz/papers': 'parts shift report study brake marks roll calibration',
  'viz/app': 'parts worker store work own-yard map yard time training edit shift chart .',
  cli: 'process files usage check init library workers study terminal view follow commands declarations .',
  'cli/workers': '. redis',
};

const forbid = (name, from, to) => ({ name, severity: 'error', from: { path: from }, to });

function assertListed(folder) {
  const entries = readdirSync(folder, { withFileTypes: true });
  const inner = entries.filter((entry) => entry.isDirectory()).map(({ name }) => name);
  const parts = inner.length > 0 && inner.length < entries.length ? [...inner, '.'] : inner;
  const unlisted = parts.find((part) => !ORDER[folder]?.split(' ').includes(part));
  if (unlisted) throw new Error(`Give ${folder}/${unlisted} a place in the ORDER of .dependency-cruiser.js`);
  for (const name of inner) assertListed(`${folder}/${name}`);
}
ORDER['.'].split(' ').forEach(assertListed);

const inOrder = Object.entries(ORDER).flatMap(([folder, list]) => {
  const prefix = folder === '.' ? '^' : `^${folder}/`;
  const parts = list.split(' ').map((part) => prefix + (part === '.' ? '[^/]+$' : `${part}/`));
  return parts
    .slice(0, -1)
    .map((part, at) => forbid('folders-in-order', part, { path: parts.slice(at + 1) }));
});

export default {
  forbidden: [
    ...inOrder,
    forbid('node-only-in-cli', '^(model|sim|viz)', { dependencyTypes: ['core'] }),
    forbid('no-railways-in-kernel-or-search', '^sim/(kernel|search)', { path: '^model' }),
    forbid('meters-start-no-run', '^sim/meters', { path: '^sim/(dispatch/|yard/[^/]+$)' }),
    forbid('dispatchers-get-only-the-view', '^sim/dispatch', { path: '^sim/yard/(state/yard\\.ts|[^/]+$)' }),
    forbid('no-cycles', '^(model|sim|viz|cli)', {
      circular: true,
      viaOnly: { dependencyTypesNot: ['type-only'] },
    }),
  ],
  options: {
    doNotFollow: { path: 'node_modules' },
    tsConfig: { fileName: 'tsconfig.json' },
    tsPreCompilationDeps: true,
  },
};
