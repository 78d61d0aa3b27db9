import type { YardModel } from '../../model/scenario/model.js';
import type { StudyResult } from '../../sim/studies/damage/result.js';
import type { StudySetting } from '../../sim/studies/damage/setting.js';

export interface StudyInput {
  readonly model: YardModel;
  readonly setting: StudySetting;
  readonly result: StudyResult;
}
