import { describe, expect, it } from 'vitest';
import { drawChance, NO_FAULTS } from '../../../sim/hump/chance.js';
import { costSharePerCut, ratePerCut } from '../../../sim/hump/incident-rate.js';
import { randomStream } from '../../../sim/kernel/random.js';
import { humpedDay } from '../../../sim/studies/safety/humped-day.js';
import { studySafety } from '../../../sim/studies/safety/study.js';
import { eventsOf, smallYard } from '../../support/small-yard.js';
import { worksOf } from '../../support/events.js';

const faultsOf = ({ staff, equipment }) => ({
  staff: { ...NO_FAULTS.staff, ...staff },
  equipment: { ...NO_FAULTS.equipment, ...equipment },
});
const yardWith = (safety) =>
  smallYard({
    horizonHours: 12,
    // Exact retarders are worked by the clock, where a few trains are enough to show each fault.
    yard: { hump: { retarderForceSpread: 0 }, sorting: { tracks: [{ count: 4, capacityWagons: 30 }] } },
    norms: { humpWagonsPerMin: 6, trainMinWagons: 20, trainMaxWagons: 20 },
    trains: [['1', '00:10', 'ABCDABCDACBDABCD']],
    safety: { operatorMeasures: [], maintenanceMeasures: [], ...safety, ...faultsOf(safety) },
  });
const study = (safety, runs = 6) => studySafety(yardWith(safety), { runs, seed: 1 });

describe('with one cause only', () => {
  it.each([{ timingErrorS: 2 }, { wrongStepProbability: 1 }, { reactionS: 20, unusualProbability: 0.7 }])(
    'puts %j down to the staff',
    (staff) => {
      const { present, faultlessIncidentsPerCut } = study({ staff }, 12);
      expect(present.incidentsPerCut.staff.low).toBeGreaterThan(0);
      expect(present.incidentsPerCut.other).toEqual(faultlessIncidentsPerCut);
    },
  );

  it.each(Object.keys(NO_FAULTS.equipment))('puts %s down to other causes', (fault) => {
    const { present, faultlessIncidentsPerCut } = study({ equipment: { [fault]: 0.5 } }, 12);
    expect(present.incidentsPerCut.staff.mean).toBe(0);
    expect(present.incidentsPerCut.other.mean).toBeGreaterThan(faultlessIncidentsPerCut.mean);
  });
});

describe('an operator', () => {
  /** The share of orders for 9.75 s of braking that are cut short. */
  function lateShare(faults) {
    const chance = drawChance(yardWith({}).geometry, faultsOf(faults), 1, undefined);
    const orders = Array.from({ length: 4000 }, (_, id) =>
      chance.carryOut(
        { wagons: [{ id }], route: { brakes: [{ index: 0 }, { index: 1 }] } },
        { index: 1 },
        { step: 1, band: 20 },
      ),
    );
    return orders.filter(({ durationS }) => durationS < 9.75).length / orders.length;
  }

  it('is late only in an unusual situation, and more often without training', () => {
    const staff = { reactionS: 2, unusualProbability: 1 };
    expect(lateShare({ staff: { reactionS: 60 } })).toBe(0);
    expect(lateShare({ staff })).toBeCloseTo(Math.exp(-1), 1);
    expect(lateShare({ staff: { ...staff, untrainedShare: 1 } })).toBeCloseTo(Math.exp(-1 / 3), 1);
  });

  it('has to think again when the retarder above has failed', () => {
    const equipment = { retarderFailureProbability: 0.5 };
    expect(lateShare({ staff: { reactionS: 2 }, equipment })).toBeCloseTo(Math.exp(-1) / 2, 1);
  });
});

it('counts what the yard itself meets, whatever was asked before', () => {
  const faults = { staff: { timingErrorS: 1 }, equipment: { retarderFailureProbability: 0.2 } };
  const model = yardWith(faults);
  for (const seed of [1, 2, 3, 4]) {
    const day = humpedDay(model, seed);
    for (const other of [{}, { staff: faults.staff }, { equipment: faults.equipment }])
      day.incidentsUnder(faultsOf(other));
    const [{ rollings }] = worksOf(eventsOf(model, { seed, hump: 'physics' }), 'humping');
    expect(day.incidentsUnder(model.scenario.safety)).toHaveLength(rollings[0].descent.incidents.length);
  }
});

describe('the choice', () => {
  const cure = (fault, costPerDay) => [{ number: 7, name: 'Cure', costPerDay, factors: { [fault]: 0 } }];
  const staff = { timingErrorS: 2 };
  const equipment = { switchFailureProbability: 0.5 };
  const safety = {
    staff,
    equipment,
    incidentCost: 100,
    operatorMeasures: cure('timingErrorS', 10),
    maintenanceMeasures: cure('switchFailureProbability', 20),
  };

  it('is the cheapest of the pairs, each studied as a yard of its own', () => {
    // In order of cost: 0, 10, 20, 30.
    const risks = [{ staff, equipment }, { equipment }, { staff }, {}].map(
      (faults) => study({ ...faults, incidentCost: 100 }).present.riskPerCut.mean,
    );
    for (const allowedRiskPerCut of risks) {
      const { chosen } = study({ ...safety, allowedRiskPerCut });
      expect(chosen.costPerDay).toBe(10 * risks.findIndex((risk) => risk <= allowedRiskPerCut));
    }
  });

  it('is none if no pair is enough, with the risk in money', () => {
    const result = study({
      ...safety,
      maintenanceMeasures: [],
      allowedRiskPerCut: 0,
      incidentPricing: 'flat',
    });
    const { incidentsPerCut, riskPerCut, riskPerDay, verdict } = result.safest;
    expect([result.chosen, result.assured, verdict]).toEqual([null, null, 'exceeds']);
    expect(riskPerCut.mean).toBeCloseTo(100 * (incidentsPerCut.staff.mean + incidentsPerCut.other.mean));
    expect(riskPerDay.mean).toBeCloseTo(32 * riskPerCut.mean);
  });

  it('goes by the price by speed, with the flat risk beside it', () => {
    const [bySpeed, flat] = ['speed', 'flat'].map(
      (incidentPricing) => study({ staff, incidentPricing }).present,
    );
    expect(bySpeed.riskPerCut).toEqual(bySpeed.speedRiskPerCut.total);
    expect(bySpeed.flatRiskPerCut.total).toEqual(flat.riskPerCut);
    expect(bySpeed.riskPerCut.mean).toBeLessThan(flat.riskPerCut.mean);
    const { staff: ofStaff, other, total } = bySpeed.speedRiskPerCut;
    expect(ofStaff.mean + other.mean).toBeCloseTo(total.mean);
  });
});

it.each([0.001, 0.05])('has intervals that cover a true rate of %f', (rate) => {
  const random = randomStream(1, 'coverage');
  const run = () => Array.from({ length: 200 }, random).filter((draw) => draw < rate).length;
  const intervals = Array.from({ length: 400 }, () =>
    ratePerCut(Array.from({ length: 5 }, run), Array(5).fill(200)),
  );
  expect(intervals.filter(({ low, high }) => low <= rate && rate <= high).length).toBeGreaterThan(375);
});

it('has intervals that cover a true cost, where a few incidents are dear', () => {
  const random = randomStream(1, 'coverage of costs');
  const run = () =>
    Array.from({ length: 500 }, random).flatMap((draw) => (draw < 0.005 ? 1 : draw < 0.105 ? 0.1 : []));
  const intervals = Array.from({ length: 400 }, () =>
    costSharePerCut(Array.from({ length: 5 }, run), Array(5).fill(500)),
  );
  expect(intervals.filter(({ low, high }) => low <= 0.015 && 0.015 <= high).length).toBeGreaterThan(375);
});

it('refuses a yard that humps nothing', () => {
  expect(() => studySafety(smallYard(), { runs: 2, seed: 1 })).toThrow(/no train is humped/);
});

it('a humped day counts only the cuts that roll', () => {
  const wagons = [{ block: 'A' }, { block: 'B', hazardClass: '1.1' }, { block: 'C' }];
  const trains = [['T', '00:00', '']];
  expect(
    humpedDay(smallYard({ trains, wagons: wagons.map((row) => ({ ...row, train: 'T' })) }), 1).cuts,
  ).toBe(2);
});
