import type { InboundTrain, Track } from '../../../model/yard/parts.js';
import { randomStream, type Random } from '../../kernel/random.js';
import type { Allowance } from '../../search/allowance.js';
import { hasParkLimits, mustAwaitParkRoom } from '../../yard/checks/park-limits.js';
import type { Operation, Pull } from '../../yard/state/operations.js';
import type { Dispatcher, DispatcherFactory, Stay, YardView } from '../../yard/state/view.js';
import { wagonsTaken } from '../../yard/work/takes.js';
import { EngineTimes } from '../formation/engine-times.js';
import { standingTrain } from '../formation/intended-trains.js';
import type { Aims } from '../formation/situation.js';
import { oldestFirst } from '../formation/sorting-times.js';
import { freeEngine, hasCome } from '../rules/free-assets.js';
import { NO_CLAIMS, type Claims, type Policy } from '../rules/policy.js';
import { pullOf } from '../rules/pulling.js';
import { ruleDispatcher } from '../rules/rule-dispatcher.js';
import { TrainNames } from '../rules/train-names.js';
import { traditionalPolicy } from '../traditional.js';
import { Annealer } from './annealing.js';
import { backlogOf, limitsOf, type Limits } from './backlog.js';
import type { PlannedPull } from './timing.js';

export interface Sequencing {
  readonly seed: number;
  readonly clearing: Aims['clearing'];
  /** For the search at a moment, given when the last one was made. */
  readonly allowanceFor: (sinceS: number | undefined, atS: number) => Allowance;
}

/** The standing rules, but for the order of humping and the pulls, which are searched anew whenever the yard has moved on. */
export function sequencedDispatcher(sequencing: Sequencing): DispatcherFactory {
  return (yard) => new SequencedDispatcher(yard, sequencing);
}

class SequencedDispatcher implements Dispatcher {
  private humps: string[] = [];
  private pulls: readonly PlannedPull[] = [];
  private firstPullS = Infinity;
  private revisedS: number | undefined = undefined;
  private isStale = false;
  private readonly limits: Limits;
  private readonly engines: EngineTimes;
  private readonly random: Random;
  private readonly policy: Policy;
  private readonly rules: Dispatcher;
  private readonly names: TrainNames;
  private readonly usedNames = new Set<string>();

  constructor(
    private readonly yard: YardView,
    private readonly sequencing: Sequencing,
  ) {
    const usual = traditionalPolicy(yard);
    const claims: Claims = { ...NO_CLAIMS, trainId: (name) => this.usedNames.has(name) };
    this.limits = limitsOf(yard.model, sequencing.clearing);
    this.engines = new EngineTimes(yard);
    this.random = randomStream(sequencing.seed, 'sequence');
    this.policy = {
      ...usual,
      receptionRank: (train) => (train.direction ? usual.receptionRank(train) : this.receptionRank(train)),
      humpRank: (stay) => this.humpRank(stay),
      formationRank: (service, train, slot) =>
        this.limits.services.includes(service) ? undefined : usual.formationRank(service, train, slot),
    };
    this.rules = ruleDispatcher(yard, this.policy, claims);
    this.names = new TrainNames(yard, claims, 'F');
  }

  next(): Operation | undefined {
    if (this.isStale || this.revisedS !== this.yard.nowS) this.revise();
    const operation = this.duePull() ?? this.rules.next();
    if (operation) this.note(operation);
    return operation;
  }

  note(operation: Operation): void {
    this.engines.note(operation);
    if ('trainId' in operation) this.usedNames.add(operation.trainId);
    if (operation.kind === 'pull') this.isStale = true;
    if (operation.kind !== 'hump') return;
    this.humps = this.humps.filter((id) => id !== operation.train?.id);
    this.pulls = this.pulls.map(({ service, lots, after }) => ({
      service,
      lots,
      after: Math.max(0, after - 1),
    }));
  }

  private revise(): void {
    const { yard, sequencing } = this;
    const { nowS } = yard;
    const backlog = backlogOf(yard, this.limits, this.engines.freeS);
    const { inbound } = backlog;
    const turnOf = (at: number): number => {
      const turn = this.humps.indexOf(inbound[at].id);
      return turn < 0 ? this.humps.length : turn;
    };
    const humps = [...inbound.keys()].sort((a, b) => turnOf(a) - turnOf(b));
    const found = new Annealer(backlog, { humps, pulls: this.pulls }, this.random);
    found.improve(sequencing.allowanceFor(this.revisedS, nowS));
    this.humps = found.humps.map((at) => inbound[at].id);
    this.pulls = found.pulls;
    this.firstPullS = found.pulls.length > 0 ? found.startsS[0] : Infinity;
    this.revisedS = nowS;
    this.isStale = false;
  }

  private duePull(): Pull | undefined {
    const { yard } = this;
    if (!freeEngine(yard, 'pull', yard.nowS, NO_CLAIMS) || !hasCome(yard, this.firstPullS)) return undefined;
    const [{ service, lots }, ...later] = this.pulls;
    const tracks = new Set<Track>();
    for (const lot of lots) {
      const free = yard.sorting
        .holding(yard.model.lots[lot])
        .filter(({ track, wagons, worked }) => !worked && wagons.length > 0 && !tracks.has(track));
      if (free.length > 0) tracks.add(free.sort(oldestFirst)[0].track);
    }
    const train =
      standingTrain(yard, service, service.maxWagons, tracks) ??
      standingTrain(yard, service, service.maxWagons);
    const mustWait = train && hasParkLimits(yard) && mustAwaitParkRoom(yard, wagonsTaken(yard, train.takes));
    const pull =
      train && !mustWait
        ? this.names.ifAllowed((id) =>
            pullOf(yard, this.policy, NO_CLAIMS, train, { id, service, leavesS: undefined }),
          )
        : undefined;
    if (pull) this.pulls = later;
    else this.firstPullS = Infinity;
    return pull;
  }

  /** It takes no track that a train ahead of it in the order will need. */
  private receptionRank({ id }: InboundTrain): number {
    const { reception, vacant } = this.yard;
    const turn = this.humps.indexOf(id);
    const ahead = this.humps.filter(
      (other, at) => at < turn && !reception.some(({ train }) => train.id === other),
    );
    return ahead.length < vacant.reception ? turn : Infinity;
  }

  /** The hump waits for the first train. If that is ready and cannot go, the next may. */
  private humpRank({ train }: Readonly<Stay>): number {
    const isFirstReady = this.yard.reception.some(
      (stay) => stay.train.id === this.humps[0] && stay.phase === 'ready',
    );
    return isFirstReady ? this.humps.indexOf(train.id) : Infinity;
  }
}
