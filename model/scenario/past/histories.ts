import { t } from '../../base/language/language.js';
import { HOUR_S } from '../../base/time.js';
import type { Reported, TrainHistory } from '../../facts/past.js';
import { STAGES, type Stage } from '../../facts/schema.js';
import { holds, parkFor } from '../../yard/consist.js';
import type { InboundTrain } from '../../yard/parts.js';
import { Untrue, wagonNumbers, type Entry, type FactReading } from './reading.js';

/** A station uses a train's name again on another day. Reports that are nearer than this correct each other. */
const NAME_REUSED_S = 12 * HOUR_S;

/** As the twin names the trains that it collects from sidings. */
const COLLECTED = /^[CС](\d+)$/;

interface Report extends Reported, Pick<TrainHistory, 'id' | 'kind'> {
  readonly stage: Stage;
}

function subjectOf(
  reading: FactReading,
  { row, atS }: Entry,
): Pick<Report, 'id' | 'kind'> & { train?: InboundTrain } {
  const id = row.train ?? (row.fact === 'departed' ? row.slot : undefined);
  if (!id) throw new Untrue(t`it names no train`);
  const isBookedAs = ({ bookedSlot }: InboundTrain): boolean =>
    bookedSlot?.id.replace(/\/\d+$/, '') === id && Math.abs(bookedSlot.atS - atS) < NAME_REUSED_S;
  const train =
    reading.inbound(id, atS) ?? (row.fact === 'departed' ? reading.model.trains.find(isBookedAs) : undefined);
  const isForming = row.fact === 'pull-start' || row.fact === 'pull-end';
  if (train?.direction && isForming)
    throw new Untrue(t`train ${id} is a transit train, and a pull forms a new one`);
  if (train && (train.direction || !(isForming || row.fact === 'departed')))
    return { id: train.id, kind: train.direction ? 'transit' : 'hump', train };
  if (isForming || row.fact === 'departed') return { id, kind: 'formed' };
  if (row.fact !== 'arrived' && reading.model.sidings.length > 0 && COLLECTED.test(id))
    return { id: id.replace(COLLECTED, 'C$1'), kind: 'collected' };
  const isPulled = reading.entries.some((other) => other.row.train === id && other.row.fact === 'pull-start');
  if (isPulled && row.fact !== 'arrived' && row.fact !== 'received') return { id, kind: 'formed' };
  throw new Untrue(t`the scenario has no train ${id}; add it with its wagons, or give its telegram`);
}

function trackOf(
  { model, find }: FactReading,
  { row }: Entry,
  train: InboundTrain | undefined,
): string | undefined {
  const { track: id, fact } = row;
  if (!id || (fact !== 'received' && fact !== 'pull-start')) return undefined;
  const track = find(model.tracks, id, t`there is no track ${id}`);
  const suits =
    fact === 'received' ? model.parks[train ? parkFor(train) : 'reception'].includes(track) : track.sends;
  if (!suits) throw new Untrue(t`track ${id} does not take such trains`);
  if (train && !holds(track, train.wagons.length, train.lengthCm))
    throw new Untrue(t`train ${train.id} is too long for track ${id}`);
  return track.id;
}

function reportOf(reading: FactReading, entry: Entry): Report {
  const { row, atS, fact } = entry;
  const { engines, services } = reading.model;
  const stage = row.fact as Stage;
  reading.checkWithinRun(entry);
  const { train, ...subject } = subjectOf(reading, entry);
  if (train?.startTrack && (stage === 'arrived' || stage === 'received') && atS > 0)
    throw new Untrue(t`train ${train.id} stands on track ${train.startTrack.id} from the start`);
  // Staff call a formed train by the number of its slot.
  const slotId =
    row.slot ?? (subject.kind === 'formed' && reading.model.slots.find(({ id }) => id === row.train)?.id);
  const slot = stage === 'departed' && slotId ? reading.slot(slotId, atS) : undefined;
  if (slot && train?.direction && slot.direction !== train.direction)
    throw new Untrue(
      t`slot ${slot.id} is for ${slot.direction.id}, and the train is for ${train.direction.id}`,
    );
  return {
    ...subject,
    stage,
    atS,
    fact,
    track: trackOf(reading, entry, train),
    slot: slot?.id,
    from: stage === 'pull-start' && row.from ? reading.shares(row.from) : undefined,
    leave: row.leave ? wagonNumbers(row.leave) : undefined,
    to: stage === 'hump-start' && row.to ? reading.routes(row.to) : undefined,
    engine: row.engine && reading.find(engines, row.engine, t`there is no engine ${row.engine}`).id,
    service: row.service && reading.find(services, row.service, t`there is no service ${row.service}`).id,
  };
}

/** Gives a formed train whose name was used on an earlier day a name of its own, such as `F1/2`. */
function withOwnNames(reports: readonly Report[]): Report[] {
  const runs = new Map<string, { number: number; closedS: number; pulledS: number }>();
  const names = new Map<Report, string>();
  for (const report of reports.filter(({ kind }) => kind === 'formed').sort((a, b) => a.atS - b.atS)) {
    const { id, stage, atS } = report;
    const fresh = { closedS: Infinity, pulledS: Infinity };
    let run = runs.get(id) ?? { number: 1, ...fresh };
    const sinceS = stage === 'pull-start' ? Math.min(run.pulledS, run.closedS) : run.closedS;
    if (atS - sinceS > NAME_REUSED_S) run = { number: run.number + 1, ...fresh };
    if (stage === 'pull-start') run.pulledS = atS;
    if (stage === 'departed') run.closedS = atS;
    runs.set(id, run);
    if (run.number > 1) names.set(report, `${id}/${run.number}`);
  }
  return reports.map((report) => ({ ...report, id: names.get(report) ?? report.id }));
}

export function stageWords(stage: Stage): string {
  const words: Record<Stage, string> = {
    arrived: t`its arrival`,
    received: t`its reception`,
    inspected: t`the end of its inspection`,
    'hump-start': t`the start of its humping`,
    'hump-end': t`the end of its humping`,
    'pull-start': t`the start of its pull`,
    'pull-end': t`the end of its pull`,
    departed: t`its departure`,
  };
  return words[stage];
}

/** The most of a train's reports that can be true together. Of two that cannot, the earlier stage stands. */
function inOrder(reading: FactReading, reports: readonly Report[]): Report[] {
  const staged = reports.toSorted((a, b) => STAGES.indexOf(a.stage) - STAGES.indexOf(b.stage));
  const chains: Report[][] = [];
  const longest = (list: readonly Report[][]): Report[] =>
    list.reduce((a, b) => (b.length > a.length ? b : a), []);
  // A train may leave while the wagons that it has set off are still being humped.
  const mayFollow = (chain: readonly Report[], { stage, atS }: Report): boolean =>
    chain.every((each) => each.atS <= atS || (each.stage === 'hump-end' && stage === 'departed'));
  for (const report of staged)
    chains.push([...longest(chains.filter((chain) => mayFollow(chain, report))), report]);
  const kept = longest(chains);
  for (const report of staged.filter((each) => !kept.includes(each))) {
    const isEarlierStage = (other: Report): boolean => staged.indexOf(other) < staged.indexOf(report);
    const other = kept.find((each) => (isEarlierStage(each) ? each.atS > report.atS : each.atS < report.atS));
    if (!other) continue;
    const [words, time] = [stageWords(other.stage), reading.model.calendar.label(other.atS)];
    reading.setAside(
      report,
      isEarlierStage(other)
        ? t`it is earlier than ${words}, at ${time}`
        : t`it is later than ${words}, at ${time}`,
    );
  }
  return kept;
}

/** Without a pull or a slot, nothing says what such a train is. */
function isTraceable({ kind, stages }: TrainHistory): boolean {
  return kind !== 'formed' || !!(stages['pull-start'] ?? stages['pull-end'] ?? stages.departed?.slot);
}

export function readHistories(reading: FactReading): TrainHistory[] {
  const trainOf = ({ kind, id }: Report): string => `${kind} ${id}`;
  const reports = withOwnNames(reading.each(STAGES, (entry) => reportOf(reading, entry)));
  const byTrain = new Map<string, Report[]>();
  for (const report of reading.latest(reports, (each) => `${each.stage} ${trainOf(each)}`))
    if (!byTrain.get(trainOf(report))?.push(report)) byTrain.set(trainOf(report), [report]);
  const isTimetabled = reading.model.directions.every(({ byTimetable }) => byTimetable);
  return [...byTrain]
    .sort(([a], [b]) => (a < b ? -1 : 1))
    .flatMap(([, own]) => {
      const [{ id, kind }] = own;
      const history = {
        id,
        kind,
        stages: Object.fromEntries(inOrder(reading, own).map((each) => [each.stage, each])),
      };
      if (isTraceable(history) || (!isTimetabled && history.stages.departed && /^F\d+$/.test(id)))
        return history;
      for (const report of Object.values(history.stages))
        reading.setAside(report, t`no train ${id} has come or been formed`);
      return [];
    });
}
