import { shownName } from '../../../model/base/language/shown-name.js';
import { t } from '../../../model/base/language/language.js';
import { HOUR_S } from '../../../model/base/time.js';
import type { Track, Train, Wagon } from '../../../model/yard/parts.js';
import { latest } from '../../base/steps.js';
import { strikeName } from '../../text/damage.js';
import { counted, currencyOf, DUTY_NAMES, formatNumber } from '../../text/format.js';
import { activityName } from '../../text/operations.js';
import { isClosed } from '../../timeline/status.js';
import { wagonAt, type Vehicle } from '../../timeline/vehicle.js';
import { run } from '../store/session.js';
import type { Selection } from '../store/view.js';
import { chosenTrain, chosenVehicles } from './chosen.js';
import { riskPerHour, textS, troublesNow, wagonsOn } from './state.js';
import { fillOf, troubleState, typeName } from './words.js';

/** A value that is a `Selection` leads to that thing's card. */
export type Fact = readonly [name: string, value: string | Selection | undefined];

function dangerFacts(wagons: readonly Wagon[]): Fact[] {
  const classes = [...new Set(wagons.flatMap(({ hazardClass }) => hazardClass ?? []))].sort();
  if (classes.length === 0) return [];
  const currency = currencyOf(run.value.model.scenario);
  return [
    [t`Hazard class`, classes.join(', ')],
    [t`Exposure now`, t`${formatNumber(riskPerHour(wagons))} ${currency} an hour`],
  ];
}

function wagonFacts(vehicle: Vehicle & { kind: 'wagon' }): Fact[] {
  const atS = textS.value;
  const wagon = wagonAt(vehicle, atS);
  const leg = latest(vehicle.legs, atS);
  const track = atS < vehicle.goneS ? leg?.track : undefined;
  const train = track && run.value.status.on(track, atS)?.train;
  const isHere = atS >= wagon.arrivalS && atS < vehicle.goneS;
  const stay = t`${formatNumber((atS - wagon.arrivalS) / HOUR_S, 1)} h`;
  const size = t`${formatNumber(wagon.lengthCm / 100, 1)} m, ${formatNumber(wagon.massT)} t`;
  return [
    [t`In the yard`, isHere ? stay : atS < wagon.arrivalS ? t`not here yet` : t`no longer here`],
    [t`Track`, track && { kind: 'track', id: track.id }],
    [t`Train`, train && { kind: 'train', id: train.id }],
    [t`Block`, shownName(wagon.block.id)],
    [t`Block after its siding`, shownName(wagon.next?.block.id)],
    [typeName(wagon.type), size],
    ...dangerFacts([wagon]),
  ];
}

export function vehicleFacts(vehicle: Vehicle): Fact[] {
  if (vehicle.kind === 'wagon') return wagonFacts(vehicle);
  if (vehicle.kind === 'locomotive') return trainFacts(vehicle.train);
  if (vehicle.kind === 'trimmer') return [];
  const { engine } = vehicle;
  const trouble = troublesNow.value.find(({ assets }) => assets.includes(engine));
  return [
    [t`Duties`, engine.duties.map((duty) => DUTY_NAMES[duty]).join(', ')],
    [t`Damage`, trouble && troubleState(trouble)],
  ];
}

function trainFacts(train: Train): Fact[] {
  const { model, status } = run.value;
  const atS = textS.value;
  const track = model.tracks.find((each) => status.on(each, atS)?.train.id === train.id);
  const activity = track && status.on(track, atS)?.activity;
  const away = status.atSignal(atS).includes(train) ? t`at the home signal` : t`not in the yard`;
  return [
    [t`Now`, activity ? activityName(activity) : away],
    [t`Track`, track && { kind: 'track', id: track.id }],
    [t`Consist`, t`${counted(train.wagons.length, 'wagon')}, ${formatNumber(train.lengthCm / 100)} m`],
    [t`Direction`, shownName(train.direction?.id)],
    ...dangerFacts(train.wagons),
  ];
}

function trackFacts(track: Track): Fact[] {
  const wagons = wagonsOn.value[track.index];
  const occupation = run.value.status.on(track, textS.value);
  const vacant = wagons.length > 0 ? undefined : t`free ## track`;
  const state = occupation ? activityName(occupation.activity) : vacant;
  const causes = troublesNow.value.filter(({ assets }) => assets.includes(track));
  return [
    [t`Now`, causes.length > 0 || isClosed(run.value.model, track, textS.value) ? t`closed ## track` : state],
    ...causes.map((trouble): Fact => [strikeName(trouble.strike), troubleState(trouble)]),
    [t`Train`, occupation && { kind: 'train', id: occupation.train.id }],
    [t`Fill`, fillOf(track, wagons)],
    [t`Block`, [...new Set(wagons.map(({ block }) => shownName(block.id)))].join(', ') || undefined],
    [t`Specialised for`, shownName(track.block?.id)],
    ...dangerFacts(wagons),
  ];
}

export function chosenFacts({ kind, id }: Selection): Fact[] {
  const track = kind === 'track' && run.value.model.tracks.find((each) => each.id === id);
  if (track) return trackFacts(track);
  if (chosenTrain.value) return trainFacts(chosenTrain.value);
  return [...chosenVehicles.value].slice(0, 1).flatMap(vehicleFacts);
}
