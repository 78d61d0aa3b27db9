import { parseHTML } from 'linkedom';
import { recordedRun } from '../../../sim/day/run.js';
import { planOf, smallYard } from '../../support/small-yard.js';

const special = { tracks: [{ count: 2, capacityWagons: 20, special: true }] };

/**
 * Train 7 comes in at 09:00-09:05, is inspected by 09:20, and is at the crest 5 min after the engine sets off at
 * 09:30:40. Its four A wagons are pulled at 11:00-11:10, inspected by 11:40, and leave in slot 3001 at 13:00.
 */
export function workedDay(changes = {}) {
  const wagons = [
    { block: 'A', massT: 80 },
    { block: 'A', massT: 70.2, hazardClass: '3' },
    { block: 'B', massT: 50, hazardClass: '1.1' },
    { block: 'B', massT: 22 },
    { block: 'A', massT: 30, humping: 'careful' },
    { block: 'A', massT: 20 },
  ];
  const model = smallYard({
    name: 'Small',
    start: '2026-03-03 08:00',
    yard: { reception: special, departure: special },
    trains: [['7', '09:00', '']],
    wagons: wagons.map((wagon, at) => ({ wagon: `w${at + 1}`, train: '7', lengthM: 15, ...wagon })),
    directions: [{ id: 'East' }],
    timetable: [
      { train: '3001', departure: '13:00' },
      { train: '3003', departure: '15:00' },
    ],
    ...changes,
  });
  const plan = planOf(
    [
      { at: '09:00', do: 'receive', train: '7', track: 'R1' },
      { at: '09:30:40', do: 'hump', train: '7', to: { A: 'S1', B: 'S2' } },
      { at: '11:00', do: 'pull', train: 'F1', from: [{ track: 'S1' }], track: 'D1' },
      { at: '13:00', do: 'depart', train: 'F1', slot: '3001' },
    ],
    { complete: true },
  );
  return { model, plan, ...recordedRun(model, { plan }) };
}

/** With a space wherever one element ends and another begins. */
const textOf = ({ innerHTML }) =>
  innerHTML
    .replace(/<\/?(div|small|p|br|td|th|h1|h2)[^>]*>/g, ' ')
    .replace(/<[^>]*>/g, '')
    .replace(/(\s|&#160;|&nbsp;)+/g, ' ')
    .trim();

/** Each paper of a file as its title, its whole text, and the rows of each of its lists. */
export function papersIn(html) {
  return [...parseHTML(html).document.querySelectorAll('.paper')].map((paper) => ({
    title: textOf(paper.querySelector('h1')),
    text: textOf(paper),
    lists: [...paper.querySelectorAll('.list')].map((list) =>
      [...list.lastElementChild.children].map((row) => [...row.children].map(textOf)),
    ),
  }));
}
