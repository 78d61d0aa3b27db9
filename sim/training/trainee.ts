import { MINUTE_S } from '../../model/base/time.js';
import type { Asset, Train, Wagon } from '../../model/yard/parts.js';
import { HumpRules } from '../dispatch/rules/humping.js';
import { NO_CLAIMS, type Claims, type Policy } from '../dispatch/rules/policy.js';
import { nextReception } from '../dispatch/rules/receiving.js';
import { ruleDispatcher } from '../dispatch/rules/rule-dispatcher.js';
import { Sharing } from '../dispatch/rules/sharing.js';
import { traditionalPolicy } from '../dispatch/traditional.js';
import type { Operation } from '../yard/state/operations.js';
import type { Dispatcher, YardView } from '../yard/state/view.js';
import { sourcesFor } from '../yard/work/sources.js';
import { FormingChoices, slotFor } from './forming-choices.js';
import type { Accumulation, Await, Chooser, Decision, Option } from './options.js';

/** A trainee is not offered a longer wait for a train's inspection. */
const LONGEST_WAIT_S = 20 * MINUTE_S;

/**
 * The traditional rules work the yard, and turn to the trainee whenever there is more than one way to receive,
 * hump, form or repair. Once the answers run out, the rules decide those too.
 */
export class TraineeDispatcher implements Dispatcher {
  readonly decisions: Decision[] = [];
  private readonly policy: Policy;
  private readonly forming: FormingChoices;
  private readonly rules: Dispatcher;
  private ordered = 0;
  private awaited: Await | undefined;

  constructor(
    private readonly yard: YardView,
    private readonly answers: readonly number[] | Chooser,
  ) {
    this.policy = traditionalPolicy(yard);
    this.forming = new FormingChoices(yard, this.policy);
    this.rules = ruleDispatcher(yard, this.forming.policy, {
      ...this.forming.claims,
      train: (train, kind) => kind === 'hump' && this.mustYield(train),
    });
  }

  next(): Operation | undefined {
    const operation = this.choose();
    if (operation?.kind === 'pull') this.forming.note(operation);
    if (operation) this.ordered++;
    return operation;
  }

  private choose(): Operation | undefined {
    const { yard, answers, decisions } = this;
    const usual = this.rules.next();
    if (!usual) return undefined;
    if (usual.kind === 'hump' && usual.train && this.awaited) {
      const isAwaited = usual.train.id === this.awaited.train.id;
      this.awaited = undefined;
      if (isAwaited) return usual;
    }
    const options = this.optionsBeside(usual);
    const usualAt = options.findIndex((option) => isSame(option, usual));
    if (options.length < 2 || usualAt < 0) return usual;
    const at = decisions.length;
    const chosen = (typeof answers === 'function' ? answers(options, at) : answers.at(at)) ?? usualAt;
    decisions.push({
      atS: yard.nowS,
      ordered: this.ordered,
      options,
      chosen,
      usual: usualAt,
      board: this.board(),
    });
    const option = options[chosen];
    if (option.kind === 'accumulate') this.forming.hold(option);
    else if (option.kind === 'await') {
      this.awaited = option;
      yard.wakeAt(option.untilS + 1);
    } else return chosen === usualAt ? usual : option;
    return this.choose();
  }

  private optionsBeside(usual: Operation): Option[] {
    if (usual.kind === 'receive') return this.inRowOrder(this.receptions());
    if (usual.kind === 'hump' && usual.train) return this.inRowOrder(this.humpings());
    if (usual.kind === 'pull') return this.forming.optionsBeside(usual);
    return usual.kind === 'repair' ? this.repairs() : [];
  }

  private inRowOrder<Of extends { readonly train: Train }>(options: Of[]): Of[] {
    const rowOf = ({ train }: Of): number => this.yard.timetable.findIndex(({ id }) => id === train.id);
    return options.sort((a, b) => rowOf(a) - rowOf(b));
  }

  /** The hump is not kept beyond the time promised, so a train that is held up blocks nothing. */
  private mustYield(train: Train): boolean {
    const { awaited } = this;
    return awaited !== undefined && train.id !== awaited.train.id && this.yard.nowS <= awaited.untilS;
  }

  private receptions(): Extract<Option, { kind: 'receive' }>[] {
    const { yard } = this;
    const sharing = new Sharing(yard);
    return yard.signal.flatMap((train) => nextReception(yard, this.policy, allBut(train), sharing) ?? []);
  }

  private humpings(): Extract<Option, { kind: 'hump' | 'await' }>[] {
    const { yard } = this;
    return yard.reception.flatMap(
      ({ train, phase, readyS }): Extract<Option, { kind: 'hump' | 'await' }>[] => {
        if (phase === 'inspection' && readyS > yard.nowS && readyS <= yard.nowS + LONGEST_WAIT_S)
          return [{ kind: 'await', train, untilS: readyS, waitS: readyS - yard.nowS }];
        const hump = new HumpRules(yard, this.policy, allBut(train)).next();
        return hump?.train === train ? [{ ...hump, train }] : [];
      },
    );
  }

  private repairs(): Option[] {
    const { yard } = this;
    const trappedOn = (assets: readonly Asset[]): Wagon[] =>
      yard.sorting.tracks.flatMap(({ track, wagons }) => (assets.includes(track) ? wagons : []));
    const options = (yard.damage?.outages ?? [])
      .map(
        ({ strike, assets }) =>
          ({ kind: 'repair', strike: strike.id, damage: strike, trapped: trappedOn(assets) }) as const,
      )
      .filter((repair) => !yard.obstacleTo(repair));
    // With a crew for each, the order is no choice.
    return options.length > (yard.damage?.freeCrews ?? 0) ? options : [];
  }

  private board(): Accumulation[] {
    const { yard } = this;
    return yard.model.services.map((service) => ({
      service,
      wagons: sourcesFor(yard, service).reduce(
        (sum, { state, available }) => sum + (state.worked ? 0 : available) + state.expected,
        0,
      ),
      slot: slotFor(yard, service, yard.nowS),
    }));
  }
}

function isSame(option: Option, usual: Operation): boolean {
  if (option.kind === 'pull') return usual.kind === 'pull' && option.service === usual.service;
  if (option.kind === 'repair') return usual.kind === 'repair' && option.strike === usual.strike;
  return option.kind === usual.kind && 'train' in usual && option.train === usual.train;
}

function allBut(own: Train): Claims {
  return { ...NO_CLAIMS, train: (train) => train !== own };
}
