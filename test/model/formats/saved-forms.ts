import writeExcelFile from 'write-excel-file/universal';
import { parsePlan } from '../../../model/formats/plan-file.js';
import { located } from '../../../model/formats/text/source.js';
import { compile } from '../../../model/scenario/compile/compile.js';
import { fileOf, readFolder, YARD } from './files.js';

const rowsOf = (...lines) => lines.map((line) => line.split('|'));

/** A night shift, so that bare times cross midnight. */
export const CLEAN = {
  trains: rowsOf('train|arrival|from', '0042|22:10|Схід', '2107|06:05|Схід'),
  wagons: rowsOf(
    'wagon|train|block|type|length_m|mass_t|hazard_class',
    '007|0042|Харків|gondola|13.92|80|',
    '008|0042|Харків|covered|14.7|22.5|',
    '009|2107|Одеса|tank|12.02|80|2.1',
    '010|2107|Одеса|flat|14.6|40|',
    '011|2107|Одеса|hopper|14.7|90|5.1',
  ),
  timetable: rowsOf('train|departure|direction', '03001|06:05|Схід'),
  wind: rowsOf('time|wind_mps|wind_angle_deg', '22:10|3.5|30', '06:05|4|45'),
  alerts: rowsOf('start|end', '22:10|23:15', '06:05|07:20'),
  plan: rowsOf('at|do|train|track', '22:10|receive|0042|R1', '06:05|hump|0042|'),
};

export const SCENARIO = `${YARD}start: 2026-12-19 20:00
timeZone: Europe/Kyiv
directions: [{ id: Схід }]
services: [{ blocks: [Харків, Одеса] }]
${['trains', 'wagons', 'timetable', 'wind', 'alerts'].map((table) => `${table}: ${table}.csv`).join('\n')}
`;

export const csv = (rows, delimiter = ',') => rows.map((cells) => cells.join(delimiter)).join('\r\n');

export async function xlsx(rows) {
  const cellOf = (value) =>
    value instanceof Date
      ? { value, type: Date, format: 'dd.mm.yyyy hh:mm' }
      : value === ''
        ? null
        : { value };
  const blob = await writeExcelFile(rows.map((cells) => cells.map(cellOf))).toBlob();
  return Buffer.from(await blob.arrayBuffer());
}

export async function modelOf(files) {
  const { scenario, locate } = await readFolder(files);
  return located(locate, () => compile(scenario));
}

export const CLEAN_FILES = {
  'scenario.yaml': SCENARIO,
  ...Object.fromEntries(Object.entries(CLEAN).map(([table, rows]) => [`${table}.csv`, csv(rows)])),
};

/** All that the simulator takes from the clean files, with some of them replaced. */
export async function meaningOf(changes = {}) {
  const files = { ...CLEAN_FILES, ...changes };
  const { trains, wagons, slots, windRecord, damage, calendar } = await modelOf(files);
  const { plan } = await parsePlan(fileOf('plan.csv', files['plan.csv']), () => undefined);
  const steps = plan.operations.map((step) => ({ ...step, at: calendar.read(step.at) }));
  return { trains, wagons, slots, windRecord, alerts: damage?.scripted.alerts, steps };
}
