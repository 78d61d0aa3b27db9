import { t } from '../../model/base/language/language.js';
import type { Job } from '../../sim/jobs/jobs.js';
import { awaitResult } from '../../sim/jobs/long-work.js';
import { studying, type StudyProgress } from '../../sim/jobs/studying.js';
import type { StudyResult } from '../../sim/studies/damage/result.js';
import { studySetting, type StudyOptions } from '../../sim/studies/damage/setting.js';
import { withTimeLeft } from '../../viz/text/study-progress.js';
import { studyLines } from '../../viz/text/study.js';
import { printNotice } from '../files/input.js';
import { readScenario } from '../files/load.js';
import { interruptible, statusOfSignal } from '../process/interrupt.js';
import { StudyFolder } from '../study/folder.js';
import { printJson, printLines } from '../terminal/print.js';
import { showBar } from '../terminal/progress.js';
import { chooseHump } from '../usage/day.js';
import { onRedis } from '../workers/redis/pool.js';
import { onThreads } from '../workers/threads.js';

interface Options extends StudyOptions {
  runs: number;
  workers?: number;
  redis?: string;
  out?: string;
  json?: boolean;
}

/** On a terminal, a notice takes the place of the bar, which is drawn again under it. */
function notify(notice: string): void {
  if (process.stderr.isTTY) process.stderr.write('\r\x1b[K');
  printNotice(notice);
}

/** Undefined if the study was stopped before its first run had finished. */
async function studyWithProgress(
  job: Job<'study'>,
  { runs, workers, redis }: Options,
  signal: AbortSignal,
  folder?: StudyFolder,
): Promise<StudyResult | undefined> {
  const openPool = redis === undefined ? onThreads(workers) : onRedis(redis, notify);
  let progress: StudyProgress = { done: 0 };
  const count = (): string => t`${progress.done} of ${runs} runs`;
  const stopBar = showBar(
    () => progress.done / runs,
    () => withTimeLeft(count(), progress),
  );
  const work = studying(job, runs, openPool, { store: folder, enough: signal });
  const result = await awaitResult(work, (latest) => (progress = latest))
    .finally(stopBar)
    .catch((error: unknown) => {
      if (!signal.aborted || error !== signal.reason) throw error;
      return undefined;
    });
  if (progress.done < runs) {
    const advice = folder
      ? t`Give the same command to go on.`
      : t`With --out DIR, a stopped study can go on.`;
    console.error(t`Stopped after ${count()}. ${advice}`);
    process.exitCode = statusOfSignal(signal.reason);
  }
  return result;
}

export default async function study(name: string, options: Options): Promise<void> {
  const { out } = options;
  const { model, inputs } = await readScenario(name);
  const hump = options.hump && chooseHump(model, options.hump, inputs[0]);
  const setting = studySetting(model, { ...options, hump });
  const job = { name: 'study', scenario: model.scenario, setting } as const;
  const changed = new Set(setting.cases.flatMap(({ changes }) => Object.keys(changes)));
  for (const key of Object.keys(model.usualTimes ?? {}).filter((each) => changed.has(`norms.${each}`)))
    printNotice(
      t`norms.${key} changes nothing, since moves take their times from the layout; to study it, say yard.layout: none`,
    );
  if (options.redis && options.workers)
    printNotice(t`--workers is ignored with --redis; give it to each \`humpyard worker\``);

  let written: string[] = [];
  const result = await interruptible(async (signal) => {
    const folder = out ? await StudyFolder.open(out, job, inputs, notify) : undefined;
    try {
      const result = await studyWithProgress(job, options, signal, folder);
      if (result && folder) {
        const { studyReportHtml } = await import('../../viz/papers/study/report.js');
        written = await folder.publish(studyReportHtml({ model, setting, result }), !result.runsAsked);
      }
      return result;
    } finally {
      await folder?.close();
    }
  });
  if (!result) return;
  if (options.json) return printJson(result);
  printLines(
    ...studyLines({ model, setting, result }),
    out ? t`Wrote ${written[0]}, ${written[1]} to ${out}` : t`Add --out DIR to save a report and every run.`,
  );
}
