import { take } from 'rxjs';
import { describe, expect, it } from 'vitest';
import { resultOf, runYard } from '../../../sim/day/run.js';
import { traditionalDispatcher } from '../../../sim/dispatch/traditional.js';
import { simulate } from '../../../sim/yard/simulate.js';
import { smallYard, standing, story } from '../../support/small-yard.js';

const sorting = (tracks, more = {}) => ({
  sorting: { tracks: tracks.map((track) => ({ capacityWagons: 10, ...track })), ...more },
});
const only = (kind, lines) => lines.filter((line) => line.includes(` ${kind} `));

describe('a train through the yard', () => {
  const model = smallYard({ trains: [['1', '01:00', 'AABAA']] });

  it('is received, inspected, humped, pulled, inspected and sent off', () => {
    expect(story(model)).toEqual([
      '01:00 receive 1 R1',
      '01:20 hump 1 A→S1 B→S2',
      '01:30 pull F1 S1×4 D1',
      '02:10 depart F1',
    ]);
  });

  it('leaves a record of each stage, and none of the stages not reached', () => {
    const { wagons } = runYard(model);
    const humped = {
      inbound: '1',
      arrivalMin: 60,
      receivedMin: 60,
      receptionTrack: 'R1',
      humpStartMin: 85,
      humpEndMin: 90,
    };
    expect(wagons[2]).toEqual({
      ...humped,
      exposure: 0,
      wagon: '1/3',
      block: 'B',
      position: 3,
      sortingTrack: 'S2',
    });
    expect(wagons[3]).toMatchObject({
      ...humped,
      pullStartMin: 90,
      pullEndMin: 100,
      engine: 'P1',
      outbound: 'F1',
      departureMin: 130,
    });
  });

  it('stops when nobody listens any more', () => {
    let decisions = 0;
    const counting = () => ({ next: () => void decisions++ });
    simulate(model, counting).pipe(take(1)).subscribe();
    expect(decisions).toBe(1);
  });

  it('refuses a dispatcher that breaks the rules', () => {
    const reckless = () => ({
      next: () => ({ kind: 'receive', train: model.trains[0], track: model.tracks[0] }),
    });
    expect(() => resultOf(model, simulate(model, reckless))).toThrow('not at the home signal');
    expect(resultOf(model, simulate(model, traditionalDispatcher)).violations).toEqual([]);
  });
});

describe('reception and hump', () => {
  const trains = [
    ['1', '00:00', 'AAAAAAAAAA'],
    ['2', '00:00', 'BBB'],
    ['3', '00:10', 'CC'],
  ];

  it('holds a train at the signal until a track is free, and charges for it', () => {
    const model = smallYard({ trains });
    expect(story(model)).toContain('00:35 receive 3 R1');
    expect(runYard(model).figures.costTerms.homeSignal).toBe((25 / 60) * 3000);
  });

  it('makes trains queue for a single crew', () => {
    const reception = { tracks: [{ count: 2, capacityWagons: 20 }], crews: 1 };
    const model = smallYard({
      trains: [
        ['1', '00:00', 'A'],
        ['2', '00:00', 'B'],
      ],
      yard: { reception },
    });
    expect(only('hump', story(model))).toEqual(['00:20 hump 1 A→S1', '00:35 hump 2 B→S2']);
  });

  it('lets a second engine bring the next train up during a humping', () => {
    const secondStart = (engines) =>
      runYard(smallYard({ trains, yard: { hump: { engines } } })).wagons[10].humpStartMin;
    expect([secondStart(1), secondStart(2)]).toEqual([40, 35]);
  });

  it('takes the shortest track that holds the train, by length in metres', () => {
    const reception = { tracks: [{ lengthM: 500 }, { lengthM: 41 }, { lengthM: 42 }] };
    expect(story(smallYard({ trains: [['1', '00:00', 'AAA']], yard: { reception } }))[0]).toBe(
      '00:00 receive 1 R3',
    );
  });
});

describe('sorting', () => {
  const tracks = [{ block: 'A', capacityWagons: 3 }, { block: 'B' }, { overflow: true }];
  const trains = [['1', '00:00', 'AAAAA']];
  const norms = { trainMinWagons: 2 };

  it("borrows another block's empty track when specialisation is flexible", () => {
    expect(story(smallYard({ trains, norms, yard: sorting(tracks) }))).toContain('00:20 hump 1 A→S1×3+S2×2');
  });

  it('overflows when it is fixed, and humps those wagons again', () => {
    const fixed = sorting([tracks[0], { block: 'B', capacityWagons: 3 }, tracks[2]], {
      specialisation: 'fixed',
    });
    const model = smallYard({ trains: [['1', '00:00', 'AAAABBBB']], norms, yard: fixed });
    expect(story(model).slice(1, 4)).toEqual([
      '00:20 hump 1 A→S1×3+S3×1 B→S2×3+S3×1',
      '00:33 pull F1 S1×3 D1',
      '00:43 rehump S3 A→S1 B→S3',
    ]);
    expect(runYard(model).wagons[3]).toMatchObject({ humpStartMin: 53, humpEndMin: 55, sortingTrack: 'S1' });
  });

  it('humps a later train that fits before one that does not', () => {
    const model = smallYard({
      trains: [
        ['1', '00:00', 'C'],
        ['2', '00:05', 'AAA'],
      ],
      wagons: standing('S1', 'A'),
      yard: sorting([{}]),
    });
    expect(only('hump', story(model))).toEqual(['00:25 hump 2 A→S1', '00:43 hump 1 C→S1']);
  });

  it('pulls the oldest wagons first', () => {
    const model = smallYard({
      trains: [['1', '00:00', 'AAAAAA']],
      wagons: standing('S1', 'AAA'),
      norms: { trainMaxWagons: 7 },
    });
    const left = runYard(model).wagons.filter((wagon) => !wagon.outbound);
    expect(left.map(({ wagon }) => wagon)).toEqual(['1/5', '1/6']);
  });

  it('joins the blocks of one service in a train', () => {
    const model = smallYard({ trains: [['1', '00:00', 'AABBBCCC']], services: [{ blocks: ['A', 'B'] }] });
    expect(story(model).slice(2)).toEqual(['00:33 pull F1 S1×3+S3×2 D1', '01:18 depart F1']);
  });
});

describe('departures', () => {
  const slots = (...times) => times.map((departure, at) => ({ train: `300${at + 1}`, departure }));

  it('keeps the headway between trains that leave when ready', () => {
    const model = smallYard({
      wagons: [...standing('S1', 'AAAA'), ...standing('S2', 'BBBB')],
      yard: sorting([{}, {}], { engines: 2 }),
    });
    expect(only('depart', story(model))).toEqual(['00:40 depart F1', '00:50 depart F2']);
  });

  it('goes on accumulating until a slot is near', () => {
    const model = smallYard({
      wagons: standing('S1', 'AAAA'),
      trains: [['1', '02:00', 'AA']],
      timetable: slots('00:39', '05:00'),
    });
    expect(story(model).slice(2)).toEqual(['03:20 pull F1 S1×6 D1', '05:00 depart F1 3002']);
  });

  it('repeats a daily slot, and keeps one for its service', () => {
    const timetable = [
      { train: '1', departure: '03:00', service: 'B' },
      { train: '2', departure: '00:10', daily: true },
    ];
    const model = smallYard({
      wagons: [...standing('S1', 'AAAA'), ...standing('S2', 'B')],
      timetable,
      horizonHours: 30,
    });
    expect(story(model).at(-1)).toBe('day 2 00:10 depart F1 2/2');
  });

  it('sends a transit train past the hump', () => {
    const model = smallYard({ trains: [['1', '01:00', 'XX', { kind: 'transit' }]] });
    expect(story(model)).toEqual(['01:00 receive 1 D1', '01:25 depart 1']);
  });

  describe('a booked train', () => {
    const booked = (arrival) =>
      smallYard({
        trains: [['1', arrival, 'A']],
        wagons: [{ train: '1', block: 'A', outbound: '3001' }, ...standing('S3', 'B', { outbound: '3001' })],
        timetable: slots('04:00'),
      });

    it('takes its own wagons and no others, at its time', () => {
      const { wagons, violations } = runYard(booked('00:00'));
      expect(wagons.map(({ outbound, departureMin }) => [outbound, departureMin])).toEqual([
        [undefined, undefined],
        ['3001', 240],
        ['3001', 240],
      ]);
      expect(violations).toEqual([]);
    });

    it('waits for a late wagon, which is a violation past the tolerance', () => {
      expect(runYard(booked('03:08')).violations).toEqual([]);
      expect(runYard(booked('03:09')).violations).toMatchObject([
        {
          rule: 'late-departure',
          atMin: 240,
          message: 'Train 3001, booked for 04:00, leaves at 04:16, 16 min late.',
        },
      ]);
    });
  });
});

describe('closures', () => {
  const humpAt = (closure, start = '2026-01-05 00:00') =>
    only(
      'hump',
      story(
        smallYard({ start, horizonHours: 400, trains: [['1', 'day 8 00:00', 'AAA']], closures: [closure] }),
      ),
    )[0];

  it('hold back work that would run into them, and no other', () => {
    expect(humpAt({ asset: 'hump', from: 'day 8 00:28', to: '02:00' })).toContain('day 8 00:20');
    expect(humpAt({ asset: 'hump', from: 'day 8 00:27', to: '02:00' })).toContain('day 8 02:00');
  });

  it('repeat weekly, across midnight too', () => {
    expect(humpAt({ asset: 'H1', every: 'Sunday', from: '22:00', to: '03:00' })).toContain('day 8 03:00');
    expect(humpAt({ asset: 'H1', every: 'Monday', from: '22:00', to: '03:00' })).toContain('day 8 00:20');
  });

  it('send wagons to another track', () => {
    expect(humpAt({ asset: 'S1', from: '00:00', to: 'day 9 00:00' })).toBe('day 8 00:20 hump 1 A→S2');
  });

  it('bring a pull forward so that its slot is kept', () => {
    const timetable = [{ train: '3001', departure: '09:00' }];
    const model = smallYard({
      wagons: standing('S1', 'AAAA'),
      timetable,
      closures: [{ asset: 'P1', from: '05:00', to: '13:00' }],
    });
    expect(story(model)).toEqual(['03:50 pull F1 S1×4 D1', '09:00 depart F1 3001']);
  });
});

describe('the state at the start', () => {
  it('goes on from trains and wagons that are already there', () => {
    const model = smallYard({
      start: '08:00',
      trains: [
        ['1', '07:30', 'AA', { track: 'R2', ready: '08:07' }],
        ['2', undefined, 'X', { track: 'D1', inspected: true }],
      ],
      wagons: standing('S2', 'AA', { arrival: '23:00' }),
    });
    expect(story(model)).toEqual([
      '08:00 depart 2',
      '08:07 hump 1 A→S2',
      '08:14 pull F1 S2×4 D1',
      '08:54 depart F1',
    ]);
    expect(runYard(model).figures.meanDwellHours).toBeCloseTo((2 * 84 + 2 * 594) / 5 / 60);
  });

  it('sorts out a track of mixed wagons', () => {
    expect(story(smallYard({ wagons: standing('S1', 'ABA') }))).toEqual(['00:00 rehump S1 A→S1 B→S2']);
  });
});

describe('a gridlock', () => {
  it('names the trains, the tracks and what each waits for', () => {
    const trains = [
      ['1', '00:00', 'AB'],
      ['2', '01:00', 'C'],
      ['3', '02:00', 'D'],
      ['4', '03:00', 'A'],
    ];
    const { violations, figures } = runYard(smallYard({ trains, yard: sorting([{}, {}]) }));
    expect(violations.map(({ message }) => message)).toEqual([
      'Gridlock from 02:20. Train 2 on track R1 waits for room for its wagons for C. Train 3 on track R2 waits for room for ' +
        'its wagons for D. Track S1 waits for 3 more for A to make a train. Track S2 waits for 3 more for B to make a train. ' +
        'Train 4 waits at the home signal for a reception track.',
    ]);
    expect(figures).toMatchObject({ wagonsIn: 5, wagonsLeft: 5 });
  });

  it('is found when the timetable has run out', () => {
    const transit = ['1', '2', '3'].map((id) => [id, '05:00', 'X', { kind: 'transit' }]);
    const [violation] = runYard(
      smallYard({ trains: transit, timetable: [{ train: '3001', departure: '01:00' }] }),
    ).violations;
    expect(violation.message).toContain(
      'Train 1 on track D1 waits for a slot to main, and the timetable has none left.',
    );
  });

  it('is not confused with a closure that outlasts the run', () => {
    const closures = [{ asset: 'sorting', from: '00:00', to: 'day 3 00:00' }];
    expect(runYard(smallYard({ trains: [['1', '00:00', 'A']], closures })).violations).toEqual([]);
  });
});

describe('figures', () => {
  it('match a day worked by hand, with the charge for what is left', () => {
    const wagons = [{ train: '1', block: 'B', hazardClass: '3' }];
    const { figures } = runYard(
      smallYard({
        trains: [['1', '01:00', 'AAAA']],
        wagons,
        horizonHours: 5,
        risk: { lossByClass: { 3: 2e6 }, constant: true },
      }),
    );
    // Four wagons stay 70 min and one 240 min. Sorting took (4 × 10 + 210) / 4 min a wagon cleared, departure 30.
    const clearingHours = (62.5 + 30) / 60;
    expect(figures.costTerms.wagonHours).toBeCloseTo((40 * (4 * 70 + 240)) / 60);
    expect(figures.costTerms.leftovers).toBeCloseTo(40 * clearingHours);
    expect(figures.cost).toBeCloseTo(346.67 + 61.67);
    expect(figures.riskExposure).toBeCloseTo(2 * (4 + clearingHours), 3);
  });

  it('leave the warm-up out of the mean dwell', () => {
    const model = smallYard({
      trains: [
        ['1', '00:00', 'B'],
        ['2', '02:00', 'AAAA'],
      ],
      warmUpHours: 2,
    });
    expect(runYard(model).figures.meanDwellHours).toBeCloseTo(69 / 60);
  });
});

describe('a competent dispatcher', () => {
  const closure = (asset, from, to) => ({ closures: [{ asset, from, to }] });
  const bookedOn = (train, track) => standing(track, 'B', { outbound: train });
  const violationsOf = (description) => runYard(smallYard(description)).violations;

  it('knows of a closure that is on at the start', () => {
    const model = smallYard({
      start: '08:00',
      trains: [['1', '08:00', 'A']],
      ...closure('hump', '07:00', '12:00'),
    });
    expect(story(model)).toContain('12:00 hump 1 A→S1');
  });

  it('swaps two tracks when a block does not fit its own', () => {
    const yard = sorting([{ block: 'A' }, { block: 'B', capacityWagons: 3 }]);
    expect(story(smallYard({ yard, trains: [['1', '00:00', 'AABBBBBBBB']] }))).toContain(
      '00:20 hump 1 A→S2 B→S1',
    );
  });

  it('frees a track by joining the two parts of a block', () => {
    const wagons = [...standing('S1', 'A'), ...standing('S2', 'A')];
    expect(
      story(smallYard({ yard: sorting([{}, {}]), wagons, trains: [['1', '00:00', 'B']] })).slice(1),
    ).toEqual(['00:20 rehump S1 A→S2', '00:31 hump 1 B→S1']);
  });

  it('pulls a train from the front of a mixed track', () => {
    expect(story(smallYard({ yard: sorting([{}]), wagons: standing('S1', 'BBBBC') }))[0]).toBe(
      '00:00 pull F1 S1×4 D1',
    );
  });

  it('forms no train for a closed line until it is about to open', () => {
    expect(
      story(smallYard({ wagons: standing('S1', 'AAAA'), ...closure('main', '00:00', '12:00') })),
    ).toEqual(['11:20 pull F1 S1×4 D1', '12:00 depart F1']);
  });

  it('keeps a booked train off a track that will be closed at its time', () => {
    expect(
      violationsOf({
        wagons: bookedOn('9', 'S1'),
        timetable: [{ train: '9', departure: '06:00' }],
        ...closure('D1', '04:00', '12:00'),
      }),
    ).toEqual([]);
  });

  it('holds an early transit train outside to let an earlier departure through', () => {
    const timetable = [
      ['9', '03:00'],
      ['7', '10:00'],
      ['8', '11:00'],
    ].map(([train, departure]) => ({ train, departure }));
    const trains = ['7', '8'].map((outbound) => [`t${outbound}`, '00:00', 'X', { outbound }]);
    expect(violationsOf({ trains, timetable, wagons: bookedOn('9', 'S1') })).toEqual([]);
  });

  it('starts early enough for slots that come close together', () => {
    const blocks = [...'ABCDEFGH'];
    const model = smallYard({
      yard: { ...sorting(blocks.map(() => ({}))), departure: { tracks: [{ count: 8, capacityWagons: 20 }] } },
      wagons: blocks.flatMap((block, at) => standing(`S${at + 1}`, block.repeat(4))),
      timetable: blocks.map((service, at) => ({ train: service, service, departure: `06:${10 + 5 * at}` })),
    });
    expect(runYard(model).figures.wagonsLeft).toBe(0);
  });

  it("gives a train that was formed before the start its service's slot", () => {
    const timetable = [{ train: '9', departure: '01:00', service: 'A' }];
    expect(
      story(
        smallYard({
          trains: [['1', undefined, 'AAAA', { track: 'D1' }]],
          services: [{ blocks: ['A'] }],
          timetable,
        }),
      ),
    ).toEqual(['01:00 depart 1 9']);
  });

  it('is gridlocked when the least train is too long for the departure tracks', () => {
    const yard = { ...sorting([{}]), departure: { tracks: [{ lengthM: 50 }] } };
    const [{ message }] = violationsOf({
      yard,
      wagons: standing('S1', 'AAAA'),
      trains: [['1', '00:00', 'B']],
    });
    expect(message).toContain('Track S1 has a train for A, which is too long for every departure track.');
  });

  it('is not gridlocked when a train after the horizon brings the missing wagon', () => {
    const trains = [
      ['1', '00:00', 'B'],
      ['2', '13:00', 'A'],
    ];
    expect(
      violationsOf({ yard: sorting([{}]), wagons: standing('S1', 'AAA'), trains, horizonHours: 12 }),
    ).toEqual([]);
  });
});

it('does not send away a locomotive that it has just called because another is still being turned', () => {
  const model = smallYard({
    directions: [{ id: 'main', locomotives: 0 }],
    trains: [['1', '00:00', 'X', { kind: 'transit' }]],
    norms: { lightRunMin: 0, locomotiveTurnMin: 120 },
  });
  expect(story(model).filter((line) => /call|send/.test(line))).toEqual(['00:20 call', '02:05 send']);
});
