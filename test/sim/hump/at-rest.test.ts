import { expect, it } from 'vitest';
import { worksOf } from '../../support/events.js';
import { eventsOf, smallYard } from '../../support/small-yard.js';

/** A train's worth of one block rolls far down an empty track, and is wanted at once. */
function pulled(layout, hump) {
  const model = smallYard({
    yard: { layout, hump: { profile: 'generated' }, sorting: { tracks: [{ count: 2, capacityWagons: 80 }] } },
    norms: { pullMin: 4, trainMinWagons: 3, trainMaxWagons: 3, humpWagonsPerMin: 6 },
    trains: [['t', '00:00', 'AAA']],
  });
  const events = eventsOf(model, { hump, trace: true });
  const [[humping], [pulling]] = ['humping', 'pulling'].map((kind) => worksOf(events, kind));
  const [rolling] = humping.rollings ?? [];
  return { events, humping, pulling, restS: rolling && rolling.startS + rolling.descent.runs[0].path.at(-2) };
}

it('draws wagons off halfway through a pull, and no sooner than they have stopped', () => {
  const { humping, pulling, restS } = pulled('none', 'physics');
  expect(pulling.atS).toBe(humping.dueS);
  expect(restS).toBeGreaterThan(pulling.atS + 240);
  expect(pulling.dueS).toBe(Math.ceil(restS) + 120);
});

it('keeps the norm where nothing rolls', () => {
  const { pulling } = pulled('none', 'norms');
  expect(pulling.dueS - pulling.atS).toBe(240);
});

it('gives a pull its route only once the wagons have stopped, however long after the usual three minutes', () => {
  const { events, humping, restS } = pulled('generated', 'physics');
  expect(restS).toBeGreaterThan(humping.dueS + 240);
  const { booking } = events.find(({ booking }) => booking?.errand.word === 'pull');
  expect(booking.moves[0].startS).toBe(Math.ceil(restS));
});
