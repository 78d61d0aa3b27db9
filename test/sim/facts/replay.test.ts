import { describe, expect, it } from 'vitest';
import { readScenario } from '../../../cli/files/load.js';
import { compile } from '../../../model/scenario/compile/compile.js';
import { drawDay } from '../../../sim/day/disturbed-day.js';
import { runYard } from '../../../sim/day/run.js';
import { UNPRICED, workDay } from '../../../sim/day/work.js';
import { WagonRecordMeter } from '../../../sim/meters/wagon-records.js';
import { factsOf, realDay } from '../../support/facts.js';
import { planOf, smallYard, standing, story } from '../../support/small-yard.js';

// By the norms, train a is in at 00:15, inspected at 00:30, at the crest at 00:35 and over at 00:39. Its wagons
// are pulled from then until 00:49, and leave at 01:19.
const A = ['a', '00:10', 'AAAA'];
const B = ['b', '02:00', 'BBBB'];
const yardWith = (lines, more = {}) => smallYard({ trains: [A, B], facts: factsOf(...lines), ...more });
const STAGES = [
  'arrivalMin',
  'receivedMin',
  'humpStartMin',
  'humpEndMin',
  'pullStartMin',
  'pullEndMin',
  'departureMin',
];
const timesOf = ({ wagons }, train) =>
  STAGES.map((key) => wagons.find(({ inbound }) => inbound === train)[key]);
const times = (lines, train = 'a', more = {}) => timesOf(runYard(yardWith(lines, more)), train);
const reasons = (lines, more?) =>
  runYard(yardWith(lines, more)).facts.setAside.map(({ fact, reason }) => `${fact.time}: ${reason}`);

const QUICK = [
  '00:12 arrived a',
  '00:13 received a track=R2',
  '00:20 hump-start a',
  '00:22 hump-end a',
  '00:23 pull-start X from=S1_(4) track=D2',
  '00:26 pull-end X',
  '00:31 departed X',
];

describe('facts win over the norms', () => {
  it('where the yard was quicker than any of them', () => {
    const result = runYard(yardWith(QUICK));
    expect(timesOf(result, 'a')).toEqual([12, 13, 20, 22, 23, 26, 31]);
    expect(result.wagons[0]).toMatchObject({ receptionTrack: 'R2', departureTrack: 'D2', outbound: 'X' });
    expect(result.facts).toMatchObject({ untilMin: 31, reported: 7, setAside: [], notes: [] });
    expect(timesOf(result, 'b')).toEqual([120, 120, 145, 149, 149, 159, 189]);
  });

  it('where it was slower, and on a layout', () => {
    const slow = [
      '00:10 received a',
      '01:00 hump-start a',
      '01:20 hump-end a',
      '01:25 pull-start X from=S1',
      '01:55 pull-end X',
      '01:58 now',
    ];
    for (const yard of [{}, { layout: 'generated' }]) {
      expect(times(slow, 'a', { yard })).toEqual([10, 10, 60, 80, 85, 115, 145]);
      expect(times(QUICK, 'a', { yard })).toEqual([12, 13, 20, 22, 23, 26, 31]);
    }
  });

  it('and over closures, with the end of an inspection as reported', () => {
    const closures = [{ asset: 'hump', from: '00:00', to: '03:00' }];
    expect(times(QUICK, 'a', { closures })).toEqual([12, 13, 20, 22, 23, 26, 31]);
    expect(times(['00:10 received a', '00:50 inspected a']).slice(2, 4)).toEqual([55, 59]);
  });

  it('and a late slot keeps its number, in a plan that reads back', () => {
    const model = yardWith([...QUICK.slice(0, -1), '01:04 departed X'], {
      timetable: [{ train: '3001', departure: '01:00' }],
    });
    const { wagons, plan } = runYard(model);
    expect(wagons[0]).toMatchObject({ outbound: '3001', departureMin: 64 });
    expect(runYard(model, { plan }).wagons).toEqual(wagons);
  });

  it('and no disturbed day changes the past', () => {
    const disturbances = { lateTrainShare: 1, lateMeanMin: 60, workSpread: 0.5 };
    const day = drawDay({ model: yardWith(QUICK, { disturbances }), pricing: UNPRICED }, 1, 0);
    const meter = new WagonRecordMeter(day.model);
    workDay(day, 'traditional', meter);
    expect(timesOf({ wagons: meter.read() }, 'a')).toEqual([12, 13, 20, 22, 23, 26, 31]);
    expect(timesOf({ wagons: meter.read() }, 'b')[0]).toBeGreaterThan(120);
  });

  it('on bundled yards that were worked a quarter faster and slower', async () => {
    for (const name of ['station-s', 'dibrovna'])
      for (const factor of [0.75, 1.25]) {
        const { model } = await readScenario(name, () => undefined);
        const real = realDay(model, factor);
        const twin = runYard(compile({ ...model.scenario, facts: real.facts }), { hump: 'norms' });
        const departures = ({ wagons }) =>
          new Set(wagons.map(({ outbound, departureMin }) => departureMin && `${outbound} ${departureMin}`));
        expect(departures(twin)).toEqual(departures(real.result));
        expect(
          twin.wagons.filter((row, at) => row.departureMin !== real.result.wagons[at].departureMin).length,
        ).toBeLessThan(10);
      }
  });
});

describe('gaps', () => {
  it('are filled by the norms where a station reports only arrivals', () => {
    expect(times(['00:30 arrived a', '02:10 arrived b'])).toEqual([30, 30, 55, 59, 59, 69, 99]);
  });

  it('before a fact are filled in time for it', () => {
    expect(times(['00:24 hump-end a']).slice(2, 4)).toEqual([20, 24]);
    const timetable = [{ train: '3001', departure: '01:00' }];
    expect(times(['01:00 departed 3001'], 'a', { timetable }).at(-1)).toBe(60);
  });

  it('invent no train where a transit train can have had the slot', () => {
    const trains = [A, ['t', '00:05', 'TTTT', { kind: 'transit' }]];
    const timetable = ['01:00', '03:00'].map((departure, at) => ({ train: `300${at}`, departure }));
    const result = runYard(yardWith(['01:02 departed 3000'], { trains, timetable }));
    expect([timesOf(result, 't').at(-1), timesOf(result, 'a').at(-1)]).toEqual([62, 180]);
  });

  it("leave each train a name of its own, whether the plan's or the rules'", async () => {
    const { model, scenario } = await readScenario('station-s', () => undefined);
    const facts = factsOf(
      '08:04 received 2014 track=R3',
      '08:20 departed 2008',
      '08:26 hump-start 2012',
      '19:28 arrived 2015',
    );
    const result = runYard(compile({ ...scenario, facts }), {
      plan: runYard(model, { hump: 'norms' }).plan,
      hump: 'norms',
    });
    const names = result.plan.operations.flatMap((step) => (step.do === 'pull' ? step.train : []));
    expect(new Set(names).size).toBe(names.length);
    expect(result.facts.notes.at(-1).reason).toMatch(/hours after the fact before it, at 08:26/);
  });

  it('in logged work mean that it has not been done', () => {
    const waiting = [...QUICK, '02:00 received b', '03:30 now'];
    expect(times(waiting, 'b').slice(1, 3)).toEqual([120, 215]);
  });

  it('unless its track is used again', () => {
    const trains = [A, B, ['c', '03:00', 'CC']];
    const lines = [...QUICK, '02:00 received b track=R1', '03:00 received c track=R1'];
    expect(times(lines, 'b', { trains }).slice(2, 4)).toEqual([145, 149]);
  });

  it('in arrivals make a train late, by as much again', () => {
    const result = runYard(yardWith([...QUICK, '02:10 now']));
    expect([result.facts.overdue, timesOf(result, 'b')[0]]).toEqual([['b'], 140]);
  });

  it('are filled by the plan that is followed, whose train takes the reported name', () => {
    const plan = planOf([
      { at: '00:30', do: 'hump', train: 'a', to: { A: 'S3' } },
      { at: '00:45', do: 'pull', train: 'F1', from: [{ track: 'S3' }] },
      { at: '01:50', do: 'depart', train: 'F1' },
    ]);
    const model = yardWith(['00:40 hump-start a', '00:50 pull-start 77 from=S3']);
    expect(story(model, { plan }).slice(1, 4)).toEqual([
      '00:35 hump a A→S3',
      '00:50 pull 77 S3×4 D1',
      '01:50 depart 77',
    ]);
    expect(runYard(model, { plan }).violations).toEqual([]);
  });
});

describe('news', () => {
  it('moves an arrival, holds a train and closes a track', () => {
    expect(times(['03:00 expected b'], 'b')[0]).toBe(180);
    expect(times(['03:00 cancelled b'], 'b')[0]).toBeUndefined();
    expect(times(['00:10 received a', '01:00 held a'])[2]).toBe(65);
    const closed = ['00:00 closed track=R1 until=05:00', '00:00 closed track=R2'];
    expect(times(closed)[1]).toBe(300);
    expect(times([...closed, '00:40 opened track=R2'])[1]).toBe(40);
  });

  it('corrects an earlier report, or takes it back', () => {
    expect(times(['00:20 arrived a', '00:20 arrived a', '00:25 arrived a'])[0]).toBe(25);
    expect(times(['00:20 arrived a', '00:20 arrived a withdrawn=yes'])[0]).toBe(10);
  });

  it('means the nearest day of a train that runs daily', () => {
    const trains = [A, ['a/2', 'day 2 00:10', 'AAAA']];
    const model = smallYard({ trains, facts: [{ time: 'day 2 00:40', fact: 'expected', train: 'a' }] });
    expect(model.trains.map(({ arrivalS }) => arrivalS / 60)).toEqual([10, 1480]);
  });

  it("puts a track's wagons where they were seen, and those that were not elsewhere", () => {
    const wagons = [...standing('S1', 'AAA'), ...standing('S2', 'BB')].map((row, at) => ({
      ...row,
      wagon: `w${at}`,
    }));
    const { wagons: rows, facts } = runYard(
      smallYard({ wagons, horizonHours: 0.1, facts: factsOf('00:06 wagons track=S2 wagons=w4+w0') }),
    );
    expect(rows.map(({ sortingTrack }) => sortingTrack)).toEqual(['S2', 'S1', 'S1', 'S3', 'S2']);
    expect(facts.notes[0].reason).toMatch(/not seen there.*: w3$/);
  });

  it('takes a train from where the twin has its wagons, and says so', () => {
    const { wagons, facts } = runYard(yardWith(QUICK.map((line) => line.replace('S1', 'S3'))));
    expect(wagons[0].departureMin).toBe(31);
    expect(facts.notes[0].reason).toMatch(/on other tracks.*: 4 wagons/);
  });
});

describe('a fact that cannot be true is set aside', () => {
  it.each([
    ['00:15 arrived z', /no train z/],
    ['00:15 received b track=R9', /no track R9/],
    ['00:15 received b track=D1', /does not take such trains/],
    ['00:15 received b track=R2', /train a stood on track R2 until 00:22/],
    ['00:15 departed Y', /no train Y has come or been formed/],
    ['00:15 wagons track=S1 wagons=404', /no wagon 404/],
    ['00:15 opened track=R1', /no fact has closed R1/],
    ['00:19 hump-end a', /earlier than the start of its humping, at 00:20/],
  ])('%s', (line, reason) => {
    const result = runYard(yardWith([...QUICK, line]));
    expect(result.facts.setAside.map((each) => each.reason)).toEqual([expect.stringMatching(reason)]);
    expect(timesOf(result, 'a').at(-1)).toBe(31);
  });

  it('and of two humpings at once, the longer has the slip', () => {
    const trains = [A, ['b', '00:10', 'BBBB']];
    const lines = ['00:30 hump-start a', '04:34 hump-end a', '00:50 hump-start b', '00:54 hump-end b'];
    expect(reasons(lines, { trains })).toEqual(['04:34: train b was on the hump before that, from 00:50']);
  });

  it("and a late report from before the start is not taken for tomorrow's", () => {
    const { facts } = runYard(yardWith(['23:55 arrived a', '00:13 received a']));
    expect(facts).toMatchObject({
      untilMin: 13,
      setAside: [{ reason: expect.stringMatching(/give its day/) }],
    });
  });

  it('and one after the end of the run does not move the present', () => {
    const { facts } = runYard(yardWith([...QUICK, '09:00 arrived b'], { horizonHours: 6 }));
    expect(facts).toMatchObject({
      untilMin: 31,
      setAside: [{ reason: expect.stringMatching(/after the scenario's end/) }],
    });
  });
});

it('tells of a rule that was really broken, apart from those that a plan can keep', () => {
  const { violations, facts } = runYard(yardWith(QUICK.map((line) => line.replace('(4)', '(2)'))));
  expect(violations).toEqual([]);
  expect(facts.breaches.map(({ rule }) => rule)).toEqual(['train-size']);
});
