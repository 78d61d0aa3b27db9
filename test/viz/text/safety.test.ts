import { expect, it } from 'vitest';
import { choosePair, verdictOn } from '../../../model/safety/choice.js';
import { safetyLines } from '../../../viz/text/safety.js';

const exactly = (mean) => ({ mean, low: mean, high: mean });
const byCause = (mean) => ({ staff: exactly(0), other: exactly(mean), total: exactly(mean) });

/** What is printed for pairs of measures with these risks, the present one first, where 500 is allowed. */
function printed(incidentPricing, ...risks) {
  const pairs = risks.map((risk, number) => ({
    operators: { number, name: 'Drill' },
    maintenance: { number: 0, name: 'None' },
    costPerDay: 100 * number,
    incidentsPerCut: byCause(0.1),
    speedRiskPerCut: byCause(risk.speed),
    flatRiskPerCut: byCause(risk.flat),
    riskPerCut: exactly(risk[incidentPricing]),
    verdict: verdictOn(exactly(risk[incidentPricing]), 500),
  }));
  const study = {
    ...{ runs: 2, cutsPerDay: 400, incidentCost: 10_000, incidentPricing, allowedRiskPerCut: 500 },
    ...{ faultlessIncidentsPerCut: exactly(0), faultlessSpeedRiskPerCut: exactly(0) },
    ...{ pairs, present: pairs[0], ...choosePair(pairs, 500) },
  };
  return safetyLines(study, 'UAH').join('\n');
}

it.each(['speed', 'flat'])('gives both verdicts where the prices disagree, under %s pricing', (pricing) => {
  expect(printed(pricing, { speed: 234, flat: 981 })).toMatch(
    /different verdicts.*published one, the present risk is 981.0.*No pair meets.*assumption, the present risk is 234.0.*No measure is needed/s,
  );
  expect(printed(pricing, { speed: 234, flat: 981 }, { speed: 100, flat: 400 })).toMatch(
    /different verdicts.*The cheapest pair that meets.*leaves 400.0.*No measure is needed/s,
  );
});

it.each([400, 900])('gives one verdict where the prices agree, at %d', (flat) => {
  expect(printed('speed', { speed: flat - 50, flat })).not.toContain('different verdicts');
});
