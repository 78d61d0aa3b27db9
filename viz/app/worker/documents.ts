import { strToU8, zipSync } from 'fflate';
import type { Fact } from '../../../model/facts/schema.js';
import { factsCsv } from '../../../model/formats/facts-table.js';
import { planYaml } from '../../../model/formats/plan-file.js';
import { routesCsv } from '../../../model/formats/routes-csv.js';
import { staffCsv } from '../../../model/formats/staff-csv.js';
import { workOrderXlsx } from '../../../model/formats/work-order.js';
import { scenarioFiles } from '../../../model/formats/write-scenario.js';
import type { Plan } from '../../../model/plan/schema.js';
import { compile } from '../../../model/scenario/compile/compile.js';
import type { Scenario } from '../../../model/scenario/schema/scenario.js';
import { staffRecords } from '../../../sim/meters/jobs-done.js';
import { routeRecords } from '../../../sim/meters/routes.js';
import type { Validation } from '../../../sim/studies/validation/results.js';
import type { ClassMarks } from '../../../sim/training/class-marks.js';
import type { PageData } from '../../base/page.js';
import { marksHtml } from '../../papers/marks/page.js';
import { marksXlsx } from '../../papers/marks/workbook.js';
import { reportHtml } from '../../papers/report/report.js';
import type { PaperKind } from '../../papers/shift/names.js';
import { paperHtml, type PaperOptions } from '../../papers/shift/papers.js';
import { workOrderRemarks } from '../../papers/shift/remarks.js';
import { studyReportHtml } from '../../papers/study/report.js';
import type { SearchFigures } from '../../text/planning.js';
import type { Study } from './requests.js';
import { simulation } from './simulation.js';
import { yardWorkbook } from './yard-workbook.js';

export type Document =
  | { readonly kind: 'facts'; readonly facts: readonly Fact[] }
  | { readonly kind: 'plan'; readonly plan: Plan }
  | { readonly kind: 'work order'; readonly plan: Plan; readonly data: PageData }
  | {
      readonly kind: 'paper';
      readonly paper: PaperKind;
      readonly data: PageData;
      readonly options: PaperOptions;
    }
  | { readonly kind: 'scenario'; readonly scenario: Scenario }
  | { readonly kind: 'workbook'; readonly scenario?: Scenario }
  | { readonly kind: 'marks' | 'marks workbook'; readonly marks: ClassMarks }
  | { readonly kind: 'routes' | 'staff'; readonly data: PageData }
  | { readonly kind: 'study'; readonly scenario: Scenario; readonly study: Study }
  | {
      readonly kind: 'report';
      readonly data: PageData;
      readonly planning?: SearchFigures;
      readonly validation?: Validation;
    };

export async function contentOf(document: Document): Promise<string | Uint8Array> {
  switch (document.kind) {
    case 'facts':
      return factsCsv(document.facts);
    case 'plan':
      return planYaml(document.plan);
    case 'work order':
      return workOrderXlsx(document.plan, workOrderRemarks(document.plan, simulation(document.data)));
    case 'paper':
      return paperHtml(document.paper, simulation(document.data), document.options);
    case 'scenario': {
      const files = Object.entries(scenarioFiles(document.scenario));
      return zipSync(Object.fromEntries(files.map(([name, text]) => [name, strToU8(text)])));
    }
    case 'workbook':
      return yardWorkbook(document.scenario);
    case 'marks':
      return marksHtml(document.marks);
    case 'marks workbook':
      return marksXlsx(document.marks);
    case 'routes':
      return routesCsv(routeRecords(simulation(document.data).events));
    case 'staff': {
      const { model, events } = simulation(document.data);
      return staffCsv(staffRecords(model, events));
    }
    case 'study':
      return studyReportHtml({ model: compile(document.scenario), ...document.study });
    case 'report':
      return reportHtml({ ...document, ...simulation(document.data) });
  }
}
