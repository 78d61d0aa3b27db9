import { median } from 'simple-statistics';
import { readScenario } from '../../cli/files/load.js';
import { compile } from '../../model/scenario/compile/compile.js';
import { pricingOf } from '../../sim/day/pricing.js';
import { workDay } from '../../sim/day/work.js';
import { fitnessTimer } from './fitness.js';
import { longRun } from './long-run.js';
import { medianMs, rasSet, report } from './tools.js';

/** The two days take turns, so that a change in the machine's pace meets both. */
export async function layout() {
  for (const [name, repeats] of [
    ['station-s', 50],
    ['large-hump', 8],
  ]) {
    const { scenario } = await readScenario(name);
    const days = [undefined, 'generated'].map((layout) => {
      const model = compile({ ...scenario, yard: { ...scenario.yard, layout } });
      return { model, pricing: pricingOf(model) };
    });
    const rounds = Array.from({ length: 21 }, () =>
      days.map((day) => medianMs(() => workDay(day, 'traditional'), repeats)),
    );
    report(`a day of ${name} without a layout`, median(rounds.map(([plainMs]) => plainMs)), 'ms');
    const ratio = median(rounds.map(([plainMs, routedMs]) => routedMs / plainMs));
    report('with generated ladders', ratio, 'times as long', { atMost: 1.5 });
  }
}

export default async function speed() {
  const fitness = await fitnessTimer('.');
  report('fitness, station-s with risk and its layout', 1000 / fitness('station-s', 1500), 'days a second');
  const ras = rasSet(5);
  if (ras) report('fitness, RAS set 5', fitness(ras.folder, 60), 'ms', { atMost: 35 });

  const [short, long] = [longRun(7), longRun(70)];
  report('run of 70 large-hump days against 7', long.seconds / short.seconds, 'times the time', {
    atMost: 12,
  });
  report('its peak memory', long.megabytes, 'MB', { atMost: 1024 });
}
