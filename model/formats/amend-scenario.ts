import type { Scenario } from '../scenario/schema/scenario.js';
import type { OpenFile } from './layers.js';
import { parseScenario, type ScenarioSource } from './read-scenario.js';
import type { InputFile, Notify } from './text/source.js';
import { SCENARIO_FILE, scenarioFiles } from './write-scenario.js';

export const textFile = (name: string, text: string): InputFile => ({
  name,
  bytes: new TextEncoder().encode(text),
});

/** Reads a scenario that is in memory as if a file extended it with these keys. `open` gives the files that they name. */
export function amendScenario(
  base: Scenario,
  changes: Readonly<Record<string, unknown>>,
  open: OpenFile,
  notify: Notify,
): Promise<ScenarioSource> {
  const own = scenarioFiles(base);
  const top = textFile(SCENARIO_FILE, JSON.stringify({ extends: SCENARIO_FILE, ...changes }));
  return parseScenario(
    top,
    async (name, from, role) =>
      from !== top || role === 'base' ? textFile(`${base.name}/${name}`, own[name]) : open(name, from, role),
    notify,
  );
}
