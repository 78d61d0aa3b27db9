import type { ScenarioSource } from '../../model/formats/read-scenario.js';
import { located } from '../../model/formats/text/source.js';
import { scenarioDocument } from '../../model/formats/write-scenario.js';
import { generateScenario } from './generate.js';

const DRAWN_TABLES: readonly unknown[] = ['trains', 'wagons', 'timetable'];

/** The scenario with the traffic that its file asks to have drawn. */
export function withDrawnTraffic(source: ScenarioSource): ScenarioSource {
  const { drawTraffic, locate } = source;
  if (!drawTraffic) return source;
  const drawn = located(locate, () => generateScenario(source.scenario, drawTraffic));
  const scenario = { ...drawn, horizonHours: source.scenario.horizonHours ?? drawn.horizonHours };
  return {
    scenario,
    document: scenarioDocument(scenario, source),
    locate: (path) => locate(DRAWN_TABLES.includes(path[0]) ? ['drawTraffic'] : path),
  };
}
