// Help names these files, so this module imports nothing.

export const REPORT_FILE = 'report.html';
export const WORK_ORDER_FILE = 'work-order.xlsx';
export const RUN_FILES = ['wagons.csv', 'plan.yaml', WORK_ORDER_FILE, REPORT_FILE] as const;
export const INCIDENTS_FILE = 'incidents.csv';
export const ROUTES_FILE = 'routes.csv';
export const STAFF_FILE = 'staff.csv';
export const STUDY_FILES = { report: REPORT_FILE, runs: 'runs.csv' };
export const BRAKING_PAGE = 'braking.html';
export const BRAKING_TABLE = 'braking.csv';
export const CURVES_FILES = 'curves.csv, curves.html';
export const MARKS_FILES = ['marks.xlsx', 'marks.html'];
export const PAGE_FILE = 'index.html';
