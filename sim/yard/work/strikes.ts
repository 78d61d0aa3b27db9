import { HOUR_S, toSeconds } from '../../../model/base/time.js';
import { isDangerous, Standing } from '../../../model/damage/losses.js';
import { cordonRound, type Strike } from '../../../model/damage/strikes.js';
import type { YardModel } from '../../../model/scenario/model.js';
import { mergeSpans } from '../../../model/yard/closures.js';
import type { Asset, Track, Wagon } from '../../../model/yard/parts.js';
import { randomStream } from '../../kernel/random.js';
import { timed } from '../../kernel/timed.js';
import type { Yard } from '../state/yard.js';
import type { Outage, Outages } from '../state/outages.js';
import { writeOff } from '../state/write-off.js';

/** Feeds a day's strikes and alerts into the yard. */
export function connectDamage(yard: Yard, damage: Outages): void {
  const { clock } = yard;
  timed(damage.day.strikes, ({ atS }) => atS, clock).subscribe((strike) => strikeYard(yard, damage, strike));
  const looks = yard.conditions.onlooker?.looks.toSorted((a, b) => a.atS - b.atS) ?? [];
  timed(looks, ({ atS }) => atS, clock).subscribe(({ see }) => see(standingIn(yard, damage)));
  const alerts = mergeSpans(damage.day.alerts.filter(({ endS }) => endS > 0));
  timed(alerts, ({ startS }) => startS, clock).subscribe((alert) => {
    damage.alert = alert;
    damage.work.pause();
    yard.emit({ type: 'alert', atS: yard.nowS, endS: alert.endS });
    changed(yard, damage);
    yard.at(alert.endS, () => {
      damage.alert = undefined;
      damage.work.resume();
      yard.emit({ type: 'allClear', atS: yard.nowS });
      changed(yard, damage);
    });
  });
}

function changed(yard: Yard, damage: Outages): void {
  damage.revision++;
  yard.wakeAt(yard.nowS);
}

function closedBy(model: YardModel, { kind, asset }: Strike): Asset[] {
  if (kind === 'switch')
    return model.parks.sorting.filter((track) =>
      model.geometry.routes.get(track)?.turns.some(({ id }) => id === asset),
    );
  const candidates: readonly Asset[] =
    kind === 'track'
      ? model.tracks
      : kind === 'engine'
        ? model.engines
        : kind === 'line'
          ? model.directions
          : [];
  return candidates.filter(({ id }) => id === asset);
}

function strikeYard(yard: Yard, damage: Outages, strike: Strike): void {
  const { model, nowS } = yard;
  yard.conditions.onlooker?.beforeStrike(strike, standingIn(yard, damage));
  const affected = closedBy(model, strike);
  // With a layout a switch closes only itself, and the routes tell what that cuts off.
  const point = strike.kind === 'switch' && model.layout?.points.find(({ id }) => id === strike.asset);
  const assets = point ? [point] : affected;
  const { kind } = strike;
  const stopsHump = kind === 'hump' || kind === 'retarder' || (kind === 'power' && !damage.data.generator);
  const unit = kind === 'retarder' ? model.geometry.units.find(({ id }) => id === strike.asset) : undefined;
  const passes = (needs: readonly Asset[]): boolean =>
    unit?.tracks.some((track) => needs.includes(track)) ?? true;
  damage.work.postpone(toSeconds(damage.data.interruptionMin), (needs) =>
    needs.some((asset) => affected.includes(asset) || (stopsHump && asset === model.hump && passes(needs))),
  );
  open(yard, damage, {
    strike,
    assets,
    needsCrew: strike.kind !== 'power',
    underRepair: false,
    expectedEndS: nowS + strike.expectedS,
  });
  const track = strike.kind === 'track' ? model.tracks.find(({ id }) => id === strike.asset) : undefined;
  if (track) wreck(yard, damage, strike, track);
}

function open(yard: Yard, damage: Outages, outage: Outage): void {
  const { strike, assets, needsCrew } = outage;
  damage.outages.push(outage);
  yard.emit({ type: 'damaged', atS: yard.nowS, strike, assets });
  if (!needsCrew) yard.at(yard.nowS + strike.repairS, () => restore(yard, damage, outage));
  changed(yard, damage);
}

export function restore(yard: Yard, damage: Outages, outage: Outage): void {
  damage.outages.splice(damage.outages.indexOf(outage), 1);
  yard.emit({ type: 'restored', atS: yard.nowS, strike: outage.strike });
  changed(yard, damage);
}

function wagonsOn(yard: Yard, track: Track): readonly Wagon[] {
  const stay = yard.stayOn(track);
  // A train that is being pulled still stands on its sorting tracks.
  const ofTrain = !stay || (stay.phase === 'coming' && stay.train.service) ? [] : stay.train.wagons;
  if (track.park !== 'sorting') return ofTrain;
  const { wagons } = yard.sorting.at(track);
  return ofTrain.length > 0 ? [...ofTrain, ...wagons] : wagons;
}

/** A wagon that is already wrecked cannot be lost again. */
function standingIn(yard: Yard, { wrecked }: Outages): Standing {
  const { tracks, scenario } = yard.model;
  return new Standing(tracks, scenario.risk, (track) =>
    wrecked.size > 0 ? wagonsOn(yard, track).filter((wagon) => !wrecked.has(wagon)) : wagonsOn(yard, track),
  );
}

/** Dangerous goods on the track close those beside it, whether or not any are lost. */
function wreck(yard: Yard, damage: Outages, strike: Strike, track: Track): void {
  const { data, day } = damage;
  const beside = yard.model.parks[track.park].filter(
    (other) => other !== track && Math.abs(other.index - track.index) <= data.widenTracks,
  );
  if (wagonsOn(yard, track).some(isDangerous) && beside.length > 0) {
    const lastsS = Math.round(data.widenHours * HOUR_S);
    open(yard, damage, {
      strike: cordonRound(strike, lastsS),
      assets: beside,
      needsCrew: false,
      underRepair: false,
      expectedEndS: yard.nowS + lastsS,
    });
  }
  const lost = standingIn(yard, damage).drawnLoss(track, strike.lostShare, (cause, wagon) =>
    randomStream(day.seed, cause, strike.id, wagon.id)(),
  );
  for (const wagon of lost) damage.wrecked.add(wagon);
  writeOff(yard, damage);
}
