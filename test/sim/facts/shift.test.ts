import { lastValueFrom, NEVER, of, Subject } from 'rxjs';
import { describe, expect, it, vi } from 'vitest';
import { readScenario } from '../../../cli/files/load.js';
import { textFile } from '../../../model/formats/amend-scenario.js';
import { compile } from '../../../model/scenario/compile/compile.js';
import { recordedRun } from '../../../sim/day/run.js';
import { createBatchWorker } from '../../../sim/jobs/jobs.js';
import { advising } from '../../../sim/shift/advice.js';
import { agendaOf, doneEntry, lateEntry } from '../../../sim/shift/agenda.js';
import { followShift } from '../../../sim/shift/following.js';
import { nextShift } from '../../../sim/shift/handover.js';
import { seenIn, takeIn } from '../../../sim/shift/intake.js';
import { withEntry } from '../../../sim/shift/state.js';
import { telegramOf, wagonOf } from '../../model/formats/telegrams.js';
import { factsOf } from '../../support/facts.js';
import { smallScenario } from '../../support/small-yard.js';

const trains = [
  ['a', '00:10', 'AAAA'],
  ['b', '02:00', 'BBBB'],
];
const start = (more = {}) => ({ scenario: smallScenario({ trains, horizonHours: 8, ...more }) });

function forecastOf({ scenario, plan }) {
  const model = compile(scenario);
  const run = recordedRun(model, { plan, hump: 'norms' });
  return { model, ...run, tasks: agendaOf(model, run.events, plan) };
}

const lines = ({ model, tasks }) =>
  tasks.map((task) => `${model.calendar.clock(task.listedS)} ${task.fact.fact} ${task.fact.train}`);
function onThisThread(job) {
  const work = createBatchWorker(job);
  return { threads: 1, work: async (items) => work(items), close() {} };
}

const quietly = (state, entry) => withEntry(state, entry, () => undefined);

describe("the dispatcher's list", () => {
  it('gives the planned day if every line is ticked off as it stands', async () => {
    let state = start();
    const planned = forecastOf(state);
    expect(lines(planned).slice(0, 4)).toEqual([
      '00:10 received a',
      '00:35 hump-start a',
      '00:39 pull-start F1',
      '01:19 departed F1',
    ]);
    for (let now = planned; now.tasks.length > 0; now = forecastOf(state)) {
      const [task] = now.tasks;
      state = await quietly(state, doneEntry(now.model, state.plan ?? now.result.plan, task, task.listedS));
    }
    expect(state.scenario.facts).toHaveLength(12);
    expect(forecastOf(state).result.wagons).toEqual(planned.result.wagons);
  });

  it('keeps to the plan on a layout too, where other lines fall between an order to hump and the crest', async () => {
    let state = { scenario: (await readScenario('station-s', () => undefined)).scenario };
    for (let ticked = 0; ticked < 12; ticked++) {
      const { model, result, tasks } = forecastOf(state);
      expect(tasks.filter(({ plannedS }) => plannedS !== undefined)).toEqual([]);
      state = await quietly(state, doneEntry(model, state.plan ?? result.plan, tasks[0], tasks[0].listedS));
    }
  });

  it('puts work off by a late click, and keeps what is overdue at its planned time', async () => {
    const first = forecastOf(start());
    const click = (make, at, minutes) =>
      quietly(start(), make(first.model, first.result.plan, first.tasks[at], 60 * minutes));
    expect(lines(forecastOf(await click(lateEntry, 0, 40)))[0]).toBe('00:40 received a');
    expect(lines(forecastOf(await click(lateEntry, 1, 50)))[1]).toBe('00:50 hump-start a');
    expect(lines(forecastOf(await click(lateEntry, 2, 70)))[2]).toBe('01:10 pull-start F1');
    const received = await click(doneEntry, 0, 10);
    expect(lines(forecastOf(await quietly(received, { facts: factsOf('01:00 now') })))[0]).toBe(
      '00:35 hump-start a',
    );
  });
});

describe('files', () => {
  async function fed(...news) {
    let [state, seen] = [start({ blocks: [{ id: 'A', stations: 'other' }] }), seenIn([])];
    const notices = [];
    for (const [name, text, mayGrow] of news) {
      const intake = await takeIn({ file: textFile(name, text), mayGrow }, state, seen);
      [state, seen] = [intake.state ?? state, seenIn(intake.entry ? [intake.entry] : [], seen)];
      notices.push(...intake.notices);
    }
    return {
      ...state,
      notices,
      arrivals: compile(state.scenario).trains.map(({ id, arrivalS }) => `${id} ${arrivalS / 60}`),
    };
  }
  const table = (...rows) => ['time,fact,train', ...rows].join('\n');
  const telegram = (train) => [
    `${train}.txt`,
    telegramOf(
      [0, 1].map((at) => wagonOf(6_000_000 + 10 * train + at)),
      { train },
    ),
  ];

  it('that grow do not undo a later correction', async () => {
    const old = '00:20,arrived,a';
    const { arrivals } = await fed(
      ['log.csv', table(old)],
      ['fix.csv', table('00:25,arrived,a')],
      ['log.csv', table(old, '02:30,expected,b')],
    );
    expect(arrivals).toEqual(['a 25', 'b 150']);
  });

  it('that are edited count as they stand, and tell of a row that has gone', async () => {
    const saved = (...rows) => rows.map((row) => ['log.csv', table(row)]);
    expect((await fed(...saved('00:20,arrived,a', '00:22,arrived,a', '00:20,arrived,a'))).arrivals[0]).toBe(
      'a 20',
    );
    expect((await fed(...saved('05:20,arrived,b', '00:20,arrived,a'))).notices).toEqual([
      expect.stringMatching(/no longer has its row on train b at 05:20/),
    ]);
  });

  it('with a telegram that the yard cannot take leave a warning, until a good one comes', async () => {
    const times = ['times.csv', table('03:00,expected,2101', '04:00,expected,2103')];
    const clashing = ['b.txt', telegramOf([wagonOf(6_000_000 + 10 * 2101)], { train: 2103 })];
    const before = await fed(times, telegram(2101), clashing);
    expect(before.announced.refused).toEqual([
      { train: '2103', reasons: [expect.stringMatching(/^b.txt, line 2.*used twice/)] },
    ]);
    expect((await fed(times, telegram(2101), clashing, telegram(2103))).announced.refused).toEqual([]);
  });

  it('take back half a row once it is whole', async () => {
    const { scenario } = await fed(
      ['log.csv', table('00:30,departed,F1'), true],
      ['log.csv', table('00:30,departed,F12', '')],
    );
    expect(scenario.facts.map(({ train }) => train)).toEqual(['F12']);
  });

  it('give the same trains whether a telegram or its time comes first', async () => {
    const times = ['times.csv', table('03:00,expected,2101', '04:00,expected,2103', '03:20,arrived,2101')];
    const waiting = await fed(telegram(2101));
    expect([waiting.arrivals.length, waiting.announced.waiting.length]).toEqual([2, 1]);
    const [one, other] = [
      await fed(telegram(2101), telegram(2103), times),
      await fed(times, telegram(2103), telegram(2101), telegram(2101)),
    ];
    expect(one.arrivals.slice(-2)).toEqual(['2101 200', '2103 240']);
    expect(other.scenario).toEqual(one.scenario);
  });

  it('that are wrong are named, and their good rows are taken', async () => {
    const cutOff = telegram(2101)[1].replace(':)', '');
    const { notices, arrivals } = await fed(
      ['a.csv', table('00:20,arrived,a', 'soon,arrived,b')],
      ['t.txt', cutOff],
      ['cat.jpg', 'meow'],
    );
    expect(arrivals[0]).toBe('a 20');
    expect(notices).toEqual([
      expect.stringMatching(/^a.csv, row 3, column time: must be a time/),
      expect.stringMatching(/^t.txt, line \d.*is cut off/),
      'cat.jpg: is neither a table of facts nor a consist telegram',
    ]);
  });
});

describe('the pipeline', () => {
  function following(desk) {
    const [news, updates] = [new Subject(), []];
    const beginning = { state: start(), seen: seenIn([]), wantsAdvice: false };
    followShift(beginning, news, {
      takeIn,
      keep: async () => undefined,
      advise: () => NEVER,
      ...desk,
    }).subscribe((update) => updates.push(update));
    const send = (line) => news.next({ entry: { facts: factsOf(line) } });
    return {
      send,
      updates,
      counts: () => updates.flatMap(({ state }) => (state ? (state.scenario.facts?.length ?? 0) : [])),
    };
  }

  it('uses no fact that could not be kept, and goes on', async () => {
    const keep = vi.fn().mockRejectedValueOnce(new Error('The disk is full'));
    const { send, updates, counts } = following({ keep });
    send('00:20 arrived a');
    send('02:30 expected b');
    await expect.poll(counts).toEqual([0, 1]);
    expect(updates[1]).toMatchObject({ type: 'receipt', notices: ['The disk is full'] });
    expect(updates[2].state.scenario.facts[0].train).toBe('b');
  });

  it('searches once for a burst of news, from its last state', async () => {
    const advise = vi.fn(() => of({}));
    const { send, updates } = following({ advise });
    for (const minute of [20, 21, 22]) send(`00:${minute} arrived a`);
    await expect.poll(() => updates.at(-1).type, { timeout: 20_000 }).toBe('advice');
    expect(advise.mock.lastCall[0].scenario.facts).toHaveLength(3);
  });
});

it('advises another slot for a train that a delay has kept from its own, and keeps the past', async () => {
  const timetable = ['01:30', '03:30', '05:30', '07:00'].map((departure, at) => ({
    train: `s${at}`,
    departure,
  }));
  const planned = { ...start({ timetable }), plan: forecastOf(start({ timetable })).result.plan };
  const state = await quietly(planned, {
    facts: factsOf('00:10 received a', '00:40 hump-start a', '03:00 expected b'),
  });
  const { better } = await lastValueFrom(advising(state, { generations: 2, seed: 1 }, onThisThread));
  expect([better.was.violations > 0, better.is.violations]).toEqual([true, 0]);
  const { wagons, violations } = forecastOf({ ...state, plan: better.plan }).result;
  expect([violations, wagons[0].humpStartMin, wagons[4].outbound]).toEqual([[], 40, 's2']);
});

it('starts the next shift where this one stands, and it goes as the forecast did', async () => {
  const timetable = [
    { train: '3001', departure: '01:30', daily: true },
    { train: '3003', departure: '04:00', daily: true },
  ];
  const more = {
    start: '2026-03-01 23:30',
    timetable,
    closures: [{ asset: 'R1', from: '00:30', to: '03:00' }],
  };
  const before = forecastOf(await quietly(start(more), { facts: factsOf('00:59 now') }));
  const next = nextShift(before.model, before);
  expect(next.scenario.start).toBe('2026-03-02 01:00');
  expect(next.scenario.closures).toEqual([{ asset: 'R1', from: 'day 1 01:00', to: 'day 1 03:00' }]);
  const leaving = ({ result }, lessMin) =>
    Object.fromEntries(
      result.wagons.map(({ wagon, outbound, departureMin }) => [
        wagon,
        `${outbound} ${departureMin - lessMin}`,
      ]),
    );
  expect(leaving(forecastOf(next), 0)).toEqual(leaving(before, 90));
});

it('hands over no work that nobody has confirmed, and leaves a ready train ready', async () => {
  const { scenario } = await readScenario('station-s', () => undefined);
  const facts = factsOf('08:04 received 2014', '08:20 departed 2008', '08:22 hump-start 2012', '08:50 now');
  const before = forecastOf({ scenario: { ...scenario, facts } });
  const { scenario: next, plan } = nextShift(before.model, before);
  const rowOf = (id) => next.trains.find(({ train }) => train === id);
  expect([rowOf('2012'), rowOf('2014').inspected, rowOf('2005').inspected]).toEqual([undefined, true, true]);
  expect(plan.operations).toContainEqual(expect.objectContaining({ do: 'hump', train: '2014', at: '08:51' }));
});
