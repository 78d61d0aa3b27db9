import { DAY_S } from '../../model/base/time.js';
import type { Service, Slot } from '../../model/yard/parts.js';
import { preparingS } from '../dispatch/rules/due-times.js';
import { FormingRules } from '../dispatch/rules/forming.js';
import { Outlook } from '../dispatch/rules/outlook.js';
import { NO_CLAIMS, type Claims, type Policy } from '../dispatch/rules/policy.js';
import type { Pull } from '../yard/state/operations.js';
import type { YardView } from '../yard/state/view.js';
import { nextOpenSlot } from '../yard/work/slots.js';
import type { Accumulate, Form } from './options.js';

/** The first from `fromS` on, after those that the service's trains in the departure park will take. */
export function slotFor(yard: YardView, service: Service, fromS: number): Slot | undefined {
  let ahead = yard.departure.filter(({ train }) => train.service === service).length;
  const isPassed = ({ atS }: Slot): boolean => ahead-- > 0 || atS < fromS;
  return service.bookedSlot ?? nextOpenSlot(yard, service.direction, service, yard.nowS, isPassed);
}

/** When the rules would form a train, the trainee may form another first, or let this one accumulate further. */
export class FormingChoices {
  /** For the rules, which then leave alone what is held back, and reuse no name. */
  readonly policy: Policy;
  readonly claims: Claims;
  private readonly held = new Map<Service, Accumulate>();
  private readonly names = new Set<string>();

  constructor(
    private readonly yard: YardView,
    usual: Policy,
  ) {
    this.claims = { ...NO_CLAIMS, trainId: (id) => this.names.has(id) };
    this.policy = {
      ...usual,
      formationRank: (service, train, slot) =>
        this.isHeld(service) ? undefined : usual.formationRank(service, train, slot),
    };
  }

  note({ trainId, service }: Pull): void {
    this.names.add(trainId);
    this.held.delete(service);
  }

  hold(option: Accumulate): void {
    this.held.set(option.service, option);
  }

  /** None where the rules overrule a hold, as they do when the hump has no room left. */
  optionsBeside(usual: Pull): (Form | Accumulate)[] {
    const { service } = usual;
    if (this.isHeld(service)) return [];
    const own = this.described(usual);
    const rowOf = ({ takes }: Form): number => takes[0].track.index;
    const others = this.yard.model.services.flatMap((other) => (other === service ? [] : this.formed(other)));
    const forms = [own, ...others].sort((a, b) => rowOf(a) - rowOf(b));
    const hasRoom = own.wagons < Math.min(service.maxWagons, usual.track.capacityWagons);
    return hasRoom ? [...forms, ...this.waits(service)] : forms;
  }

  private isHeld(service: Service): boolean {
    const awaited = this.held.get(service)?.train.id;
    return awaited !== undefined && this.yard.reception.some(({ train }) => train.id === awaited);
  }

  /** The train that the rules would form for this service, if it were due now. */
  private formed(service: Service): Form[] {
    const { yard, claims } = this;
    const policy: Policy = {
      ...this.policy,
      marginS: () => DAY_S,
      formationRank: (each) => (each === service && !this.isHeld(each) ? 0 : undefined),
    };
    const pull = new FormingRules(yard, policy, claims, new Outlook(yard, policy, claims)).next(false);
    return pull?.kind === 'pull' ? [this.described(pull)] : [];
  }

  private described(pull: Pull): Form {
    const { yard } = this;
    const { service, takes } = pull;
    const wagons = takes.reduce((sum, { count }) => sum + count, 0);
    const readyS = yard.nowS + yard.durations.pullS(takes.length, wagons) + preparingS(yard, service);
    return { ...pull, wagons, readyS, slot: slotFor(yard, service, readyS) };
  }

  private waits(service: Service): Accumulate[] {
    return this.yard.reception.flatMap(({ train, readyS }): Accumulate[] => {
      const wagons = train.wagons.filter(({ lot }) => service.lots.includes(lot)).length;
      const inspectedS = readyS > this.yard.nowS ? readyS : undefined;
      return wagons > 0 ? [{ kind: 'accumulate', service, train, wagons, inspectedS }] : [];
    });
  }
}
