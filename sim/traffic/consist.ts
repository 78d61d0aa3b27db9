import { sum } from 'simple-statistics';
import type { Rules } from '../../model/rules/rules.js';
import type { WagonRow } from '../../model/scenario/schema/table.js';
import type { Traffic } from '../../model/scenario/schema/traffic.js';
import type { Goods } from '../../model/yard/parts.js';
import { happens, pick, totalWeight, wholeBetween } from '../day/draws.js';
import type { Random } from '../kernel/random.js';
import type { Arrival } from './arrivals.js';
import { goodsOf, withBarriers } from './marshalling.js';
import { AXLES, fleetOf, WagonRegister, type Cargo, type Fleet } from './rolling-stock.js';
import type { Stream } from './streams.js';

/** Neighbouring wagons with one block and one cargo. */
interface Consignment {
  readonly cargo: Cargo;
  readonly papers: Pick<WagonRow, 'block' | 'humping' | 'urgent' | 'special' | 'returnBlock'>;
  /** What they bring back from a siding. */
  readonly returnCargo?: Cargo;
}

const MOST_CARGO_TRIES = 20;

/** A beta draw with the given mean. With a mean of 25 %, half the trains have under 13 % and one in five over 50 %. */
function trainDangerousShare(random: Random, meanShare: number): number {
  return random() ** ((1 - meanShare) / meanShare);
}

/** The chance that a new consignment has another block than the one before it, and so starts a new cut. */
function newBlockChance({ dangerousBlocks, ordinaryBlocks }: Stream): number {
  const total = totalWeight([...dangerousBlocks, ...ordinaryBlocks]);
  return 1 - sum(dangerousBlocks.map(([, flow], at) => ((flow + ordinaryBlocks[at][1]) / total) ** 2));
}

function drawMassT(random: Random, { design, empty }: Cargo): number {
  return design.tareT + (empty ? 0 : wholeBetween(random, ...design.loadT));
}

/** Makes up trains from consignments, within their limits and the rules for dangerous goods. */
export class Consists {
  private readonly register = new WagonRegister();
  private readonly fleet: Fleet;
  private readonly heldBack = new Map<Cargo, number>();

  constructor(
    private readonly traffic: Traffic,
    private readonly rules: Rules,
  ) {
    this.fleet = fleetOf(traffic);
  }

  draw(arrival: Arrival, train: string): WagonRow[] {
    const wagons = withBarriers(this.drawWagons(arrival), this.rules);
    return wagons.map((wagon, at) => ({ ...wagon, train, position: at + 1 }));
  }

  private drawWagons({ stream, wagonCount, random }: Arrival): WagonRow[] {
    const dangerousShare = trainDangerousShare(random, stream.dangerousShare);
    const endChance = 1 / (this.traffic.meanCutWagons * (newBlockChance(stream) || 1));
    const longestCm = Math.min(
      stream.to?.maxLengthCm ?? Infinity,
      Math.max(...stream.tracks.map((track) => (track.capacityWagons >= wagonCount ? track.lengthCm : 0))),
    );
    const heaviestKg = stream.to?.maxMassKg ?? Infinity;
    const wagons: WagonRow[] = [];
    let [lengthCm, massKg, goods] = [0, 0, 0];
    for (;;) {
      const consignment = this.consignment(random, stream, random() < dangerousShare, goods);
      goods |= goodsOf(consignment.cargo, this.rules);
      do {
        const massT = drawMassT(random, consignment.cargo);
        lengthCm += Math.round(100 * consignment.cargo.design.lengthM);
        massKg += 1000 * massT;
        if (wagons.length === wagonCount || lengthCm > longestCm || massKg > heaviestKg) return wagons;
        wagons.push({ ...this.wagon(random, consignment), massT });
      } while (random() > endChance);
    }
  }

  private consignment(random: Random, stream: Stream, dangerous: boolean, trainGoods: Goods): Consignment {
    const { fleet, traffic } = this;
    const block = pick(random, dangerous ? stream.dangerousBlocks : stream.ordinaryBlocks);
    const drawn = (dangerous && this.dangerousCargo(random, trainGoods)) || pick(random, fleet.ordinary);
    const back = stream.returns.get(block);
    const [cargo, returnCargo] = back ? this.bothWays(random, drawn, back.dangerousShare) : [drawn];
    const papers: Consignment['papers'] = { block };
    if (back) papers.returnBlock = pick(random, back.blocks);
    if (!cargo.empty && happens(random, traffic.carefulShare)) papers.humping = 'careful';
    if (!cargo.empty && happens(random, traffic.urgentShare)) papers.urgent = true;
    if (!cargo.empty && happens(random, traffic.specialShare)) papers.special = true;
    return { cargo, papers, returnCargo };
  }

  /** Goods that may not join a train wait for a later one, which keeps the mix of classes. */
  private dangerousCargo(random: Random, trainGoods: Goods): Cargo | undefined {
    const { fleet, heldBack, rules } = this;
    const mayJoin = (cargo: Cargo): boolean => !rules.clash(goodsOf(cargo, rules), trainGoods);
    for (const [cargo, count] of heldBack) {
      if (count === 0 || !mayJoin(cargo)) continue;
      heldBack.set(cargo, count - 1);
      return cargo;
    }
    for (let tries = 0; tries < MOST_CARGO_TRIES; tries++) {
      const cargo = pick(random, fleet.dangerous);
      if (mayJoin(cargo)) return cargo;
      heldBack.set(cargo, (heldBack.get(cargo) ?? 0) + 1);
    }
    return undefined;
  }

  /** What a local wagon comes with, and what it takes away from its siding. */
  private bothWays(random: Random, cargo: Cargo, returnDangerousShare: number): [Cargo, Cargo] {
    const { design, hazardClass, empty } = cargo;
    if (happens(random, returnDangerousShare)) {
      if (hazardClass) return [cargo, cargo];
      const load = pick(random, this.fleet.dangerous);
      return [{ design: load.design, empty: true }, load];
    }
    const leavesEmpty = hazardClass !== undefined || (!empty && happens(random, this.traffic.emptyShare));
    return [cargo, { design, empty: leavesEmpty }];
  }

  private wagon(
    random: Random,
    { cargo: { design, hazardClass }, papers, returnCargo }: Consignment,
  ): WagonRow {
    const { conditions } = this.fleet;
    const condition = conditions ? pick(random, conditions) : 'good';
    return {
      wagon: this.register.issue(random, design.type),
      type: design.type,
      lengthM: design.lengthM,
      axles: AXLES,
      ...(hazardClass && { hazardClass }),
      ...(condition !== 'good' && { condition }),
      ...papers,
      ...(returnCargo && { returnMassT: drawMassT(random, returnCargo) }),
      ...(returnCargo?.hazardClass && { returnHazardClass: returnCargo.hazardClass }),
    };
  }
}
