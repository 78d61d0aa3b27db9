import { MARK_TABLES_STYLE } from '../../papers/marks/tables.js';
import { COLOURS } from '../../scene/colours.js';

const { band, rail, text, quiet } = COLOURS;

export const TRAINING_STYLE = `
.training .field h2 { margin: 0; overflow-wrap: anywhere; font-size: 15px; }
.training h2:focus { outline: none; }
.training progress { width: 100%; height: 6px; }
.training .telling { margin: 12px 0; font-size: 16px; line-height: 1.45; }
.training .choice { position: relative; display: block; width: 100%; margin: 5px 0; padding: 4px 10px; text-align: left; white-space: normal; overflow-wrap: anywhere; }
.training .choice small { display: block; margin-top: 1px; font-size: 12px; }
.training .choice[aria-pressed='true'] { border-color: ${text}; font-weight: 600; }
.file-picker { position: relative; display: block; padding: 4px 10px; border: 1px dashed ${quiet}; border-radius: 4px; }
.file-picker:focus-within { outline: 2px solid #fff; }
.file-picker input { position: absolute; inset: 0; width: 100%; opacity: 0; cursor: pointer; }
.training .parts { display: flex; gap: 4px; margin-bottom: 10px; }
.training .parts button { flex: auto; padding-inline: 6px; }
.training .parts [aria-pressed='true'] { background: #2d5f9a; font-weight: 600; }
.training .preparing { position: fixed; right: 150px; top: 45%; z-index: 1; padding: 8px 16px; background: ${band}; border: 1px solid; border-radius: 4px; }
.training .name { flex: 1; min-width: 0; }
.training .attempts { margin-top: 12px; padding-top: 10px; border-top: 1px solid ${rail}; }
.training .chosen-card { margin-top: 12px; font-size: 12px; box-shadow: none; }
.training .chosen-card h2 { margin: 0; }
.app:has(.exercising) header :is([popovertarget='save'], [popovertarget='papers'], #save, #papers, .kept-notice) { display: none; }
.training .score h2 { margin: 10px 0; font-size: 22px; }
.training table { width: 100%; margin: 8px 0; border-collapse: collapse; }
.training table th[scope], .training table td { padding: 3px 2px; vertical-align: middle; border-bottom: 1px solid ${rail}; text-align: right; font-weight: 400; }
.training td { white-space: nowrap; }
.training > table thead th[scope] + th { padding-left: 10px; }
.training table tr > th[scope]:first-child { text-align: left; }
.training table thead th[scope] { font-size: 11px; color: ${quiet}; vertical-align: bottom; }
.training form table tr > :is(th[scope], td):nth-child(n + 2) { text-align: center; }
.training td input.decimal { width: 42px; padding: 3px 2px; text-align: center; }
.training .finding { display: flex; align-items: center; gap: 8px; border-top: 1px solid ${rail}; }
.training .finding p { flex: 1; }
.class-marks { width: 100vw; height: 100vh; max-width: none; max-height: none; padding: 0; border: 0; display: flex; flex-direction: column; background: ${band}; color: ${text}; }
.class-bar { display: flex; align-items: center; gap: 8px; padding: 6px 14px; border-bottom: 1px solid ${rail}; white-space: nowrap; }
.class-bar h2 { flex: 1; font-size: 16px; }
.class-page { flex: 1; padding: 0 max(14px, 50vw - 560px) 20px; overflow-y: auto; }
.class-page .drop { margin: 15vh 15%; padding: 60px; font-size: 16px; line-height: 1.45; text-align: center; }
.class-page h2 { margin: 20px 0 6px; font-size: 15px; }
.class-page table { width: 100%; border-collapse: collapse; }
.class-page :is(th, td) { padding: 3px 8px; border-bottom: 1px solid ${rail}; text-align: left; vertical-align: top; }
.class-page thead th { color: ${quiet}; font-weight: 400; }
.class-page .number { text-align: right; white-space: nowrap; }
.class-page .note { margin: 6px 8px; }
${MARK_TABLES_STYLE}`;
