import { t } from '../../../model/base/language/language.js';
import type { Reported, TrainHistory } from '../../../model/facts/past.js';
import type { StepOf } from '../../../model/plan/kinds.js';
import type { Portion } from '../../../model/plan/names.js';
import type { Service } from '../../../model/yard/parts.js';
import { wagonCount } from '../checks/describe-obstacle.js';
import type { YardView } from '../state/view.js';
import { likeliestTrain, possibleServices, type Composition } from './composition.js';
import type { FactRecord } from './record.js';

/** Chooses the wagons of trains that are known to have been formed, and owns up to its guesses. */
export class PastForming {
  private readonly owed = new Map<Service, number>();

  constructor(
    private readonly yard: YardView,
    private readonly record: FactRecord,
  ) {}

  choose(
    history: TrainHistory,
    from: readonly Portion[],
    step: StepOf<'pull'> | undefined,
  ): Composition | undefined {
    const { yard, record, owed } = this;
    const start = history.stages['pull-start'];
    const possible = possibleServices(yard.model, history, record.slotOf(history));
    const isAsPlanned = step?.from.some(({ track }) => from.some((own) => own.track === track));
    const planned = possible.filter((service) => isAsPlanned && service === step?.service);
    const left = start?.leave ?? step?.from.flatMap(({ leave = [] }) => leave) ?? [];
    const track = record.track(start?.track);
    const capacities = (track ? [track] : yard.model.parks.departure).map(
      ({ capacityWagons }) => capacityWagons,
    );
    return likeliestTrain(yard, planned.length > 0 ? planned : possible, {
      from,
      owed,
      staying: new Set([...record.stillToBeSeen(), ...left]),
      mostWagons: Math.max(...capacities),
    });
  }

  /** Once the train has been formed. */
  account({ stages }: TrainHistory, report: Reported, from: readonly Portion[], train: Composition): void {
    const { service, wagons, extra, elsewhere } = train;
    const note = (reason: string): void => this.record.note(report, reason);
    const lacking = Math.max(0, from.reduce((sum, portion) => sum + (portion.wagons ?? 0), 0) - wagons);
    this.owed.set(service, (this.owed.get(service) ?? 0) + lacking - extra);
    if (extra > 0)
      note(t`the twin's earlier trains were short, so this one takes more: ${wagonCount(extra)}`);
    if (!stages['pull-start'])
      note(t`no start of a pull is reported, so the twin has chosen the train's wagons`);
    else if (lacking > 0)
      note(t`the twin had too few wagons, so its train is short by ${wagonCount(lacking)}`);
    else if (elsewhere > 0)
      note(
        t`the twin had part of the train on other tracks, and took it from there: ${wagonCount(elsewhere)}`,
      );
  }

  /** What has been seen on a track is better than any reckoning. */
  forgetOwed(): void {
    this.owed.clear();
  }
}
