import { MINUTE_S } from '../../model/base/time.js';
import type { YardModel } from '../../model/scenario/model.js';
import type { IncidentKind } from '../hump/outcome.js';
import type { YardEvent } from '../yard/state/events.js';
import type { Rolling } from '../yard/state/hump-model.js';
import { rounded, type Meter } from './base/meter.js';
import type { HumpFigures, IncidentRecord } from './base/results.js';

interface HumpReading {
  readonly hump: HumpFigures;
  readonly incidents: readonly IncidentRecord[];
}

/** What the cuts did up to the horizon. Gaps and trimming count once a train's humping is over. */
export class HumpMeter implements Meter<HumpReading> {
  private readonly incidents: IncidentRecord[] = [];
  private cuts = 0;
  private cutsSetByEngine = 0;
  private gapsM = 0;
  private trimmingS = 0;

  constructor(private readonly model: YardModel) {}

  record(event: YardEvent): void {
    if (event.type !== 'began' && event.type !== 'finished') return;
    const { kind, rollings = [], train, dueS, next } = event.work;
    if (event.type === 'finished') {
      if (kind === 'humping' && next) this.trimmingS += next.dueS - dueS;
      return;
    }
    for (const rolling of rollings) {
      this.count(rolling, train?.id);
      if (dueS <= this.model.horizonS) this.gapsM += rolling.descent.gapsM;
    }
  }

  read(): HumpReading {
    const { cuts, cutsSetByEngine, incidents } = this;
    const incidentsByKind: Record<IncidentKind, number> = {
      'catch-up': 0,
      'switch-not-thrown': 0,
      'fast-entry': 0,
      'hard-coupling': 0,
      fouling: 0,
    };
    for (const { kind } of incidents) incidentsByKind[kind]++;
    return {
      hump: {
        cuts,
        cutsSetByEngine,
        incidents: incidents.length,
        incidentsPerCut: cuts > cutsSetByEngine ? incidents.length / (cuts - cutsSetByEngine) : 0,
        incidentsByKind,
        gapsM: rounded(this.gapsM, 1),
        trimmingMin: rounded(this.trimmingS / MINUTE_S, 2),
      },
      incidents: incidents.toSorted((a, b) => a.atMin - b.atMin),
    };
  }

  private count({ startS, descent }: Rolling, train: string | undefined): void {
    const leftS = this.model.horizonS - startS;
    for (const { cut, releasedS } of descent.runs) {
      if (releasedS > leftS) continue;
      this.cuts++;
      if (cut.byEngine) this.cutsSetByEngine++;
    }
    for (const { kind, cut, atS, atM, speedMps } of descent.incidents) {
      if (atS > leftS) continue;
      this.incidents.push({
        atMin: rounded((startS + atS) / MINUTE_S, 4),
        kind,
        train,
        wagon: cut.wagons[0].id,
        track: descent.runs[cut.index].track.id,
        fromCrestM: rounded(atM, 1),
        speedMps: rounded(speedMps, 2),
      });
    }
  }
}
