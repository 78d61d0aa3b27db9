import { quotedTime } from '../../base/written-time.js';
import { t } from '../../base/language/language.js';
import type { DataPath } from '../../base/problems.js';
import type { DamageData } from '../../damage/schema.js';
import {
  inOrder,
  strikeOn,
  targetsByName,
  type DamageModel,
  type Strikable,
  type Target,
} from '../../damage/strikes.js';
import type { Compilation } from './compilation.js';

export function compileDamage(compilation: Compilation, assets: Strikable, data: DamageData): DamageModel {
  const { problems, scenario } = compilation;
  const byName = targetsByName(assets);
  const targets = (names: readonly string[], path: DataPath): Target[] =>
    names.flatMap((name) => {
      const known = t`a track, switch, engine or direction, retarder 1 to 3 or one of its branches, hump, power, a park, switches, retarders, engines or lines`;
      if (!byName.get(name)?.length)
        problems.add([...path, 'asset'], t`there is no asset "${name}"; give ${known}`);
      return byName.get(name) ?? [];
    });
  const strikes = data.events.flatMap((event, index) => {
    const path = ['damage', 'events', index];
    const atS = compilation.time(event.at, [...path, 'at']);
    if (atS < 0)
      problems.add(
        [...path, 'at'],
        t`is before the start; give damage that is already there the time of the start`,
      );
    return targets(event.asset, path).map((target) => strikeOn(data, target, atS, event));
  });
  const alerts = scenario.alerts.map(({ start, end }, index) => {
    const startS = compilation.time(start, ['alerts', index, 'start']);
    const endS = compilation.time(end, ['alerts', index, 'end'], 'ahead', startS + 1);
    if (endS <= startS)
      problems.add(['alerts', index, 'end'], t`is not after the start at ${quotedTime(start)}`);
    return { startS, endS };
  });
  const hazards = data.random.map((entry, index) => ({
    ...entry,
    targets: targets(entry.asset, ['damage', 'random', index]),
  }));
  return {
    data,
    hazards,
    targets: [...strikes, ...hazards.flatMap((hazard) => hazard.targets)],
    scripted: { strikes: inOrder(strikes), alerts, seed: data.lossSeed },
  };
}
