import { t } from '../../model/base/language/language.js';
import type { Problems } from '../../model/base/problems.js';
import type { YardModel } from '../../model/scenario/model.js';
import type { Traffic } from '../../model/scenario/schema/traffic.js';
import { sortedEntries, totalWeight, type Weighted } from '../day/draws.js';

/** What becomes of the wagons that go to one siding. */
export interface Return {
  readonly blocks: Weighted<string>;
  readonly dangerousShare: number;
}

export interface Inflow {
  /** What trains bring, by block. */
  readonly flows: Traffic['flows'];
  /** What comes in local trains instead. */
  readonly ownTrains: readonly (Traffic['flows'][number] & { trainsPerDay: number })[];
  /** By the block of the siding. */
  readonly returns: ReadonlyMap<string, Return>;
}

/** The flows are what leaves the yard, so trains bring only the part that does not come back from a siding. */
export function inflowOf(traffic: Traffic, { scenario, sidings }: YardModel, problems: Problems): Inflow {
  const through = new Map(traffic.flows.map((flow) => [flow.block, { ...flow }]));
  const returns = new Map<string, Return>();
  const local = traffic.local.flatMap((entry, index) => {
    const path = ['traffic', 'local', index];
    const siding = sidings.find(({ id }) => id === entry.siding);
    if (!siding || returns.has(siding.block.id)) {
      const fault = siding ? t`is listed twice` : t`is not one of the yard's sidings`;
      problems.add([...path, 'siding'], `"${entry.siding}" ${fault}`);
      return [];
    }
    const { wagonsPerDay, dangerousShare, returnBlocks, returnDangerousShare, trainsPerDay = 0 } = entry;
    const { returnBlock } = scenario.sidings[siding.index];
    const given = returnBlocks ?? (returnBlock === undefined ? undefined : { [returnBlock]: 1 });
    const blocks: Weighted<string> = given
      ? sortedEntries(given)
      : traffic.flows.map((flow) => [flow.block, flow.wagonsPerDay]);
    for (const [block, weight] of blocks) {
      const flow = through.get(block);
      if (flow) flow.wagonsPerDay -= (wagonsPerDay * weight) / totalWeight(blocks);
      else problems.add(path, t`its wagons come back for block "${block}", which has no flow`);
    }
    returns.set(siding.block.id, { blocks, dangerousShare: returnDangerousShare });
    return { block: siding.block.id, wagonsPerDay, dangerousShare, trainsPerDay };
  });

  traffic.flows.forEach(({ block, wagonsPerDay }, index) => {
    const left = through.get(block)?.wagonsPerDay ?? 0;
    if (left > -1e-9) return;
    const message = t`must include the ${Math.ceil(wagonsPerDay - left)} wagons a day that come back from sidings for ${block}`;
    problems.add(['traffic', 'flows', index, 'wagonsPerDay'], message);
  });
  const flows = [...through.values(), ...local.filter(({ trainsPerDay }) => trainsPerDay === 0)];
  const ownTrains = local.filter(({ trainsPerDay }) => trainsPerDay > 0);
  return { flows: flows.filter((flow) => flow.wagonsPerDay > 0), ownTrains, returns };
}
