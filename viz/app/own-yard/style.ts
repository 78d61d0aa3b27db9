import { COLOURS } from '../../scene/colours.js';

const { ground, band, rail, text, quiet, alarm } = COLOURS;

export const OWN_YARD_STYLE = `
.yard-editor { width: 100vw; height: 100vh; max-width: none; max-height: none; padding: 0; border: 0; display: flex; flex-direction: column; background: ${band}; color: ${text}; }
.yard-editor h2 { font-size: 16px; }
.yard-editor > .message { margin: 0; }
.yard-bar { display: flex; align-items: center; gap: 12px; padding: 6px 14px; border-bottom: 1px solid ${rail}; }
.yard-bar small { flex: 1; }
.yard-middle { flex: 1; display: flex; min-width: 0; min-height: 0; margin: 0; padding: 0; border: 0; }
.yard-middle nav { flex: none; width: 230px; padding: 8px; overflow-y: auto; border-right: 1px solid ${rail}; }
.yard-middle nav button { display: flex; justify-content: space-between; gap: 6px; width: 100%; padding: 8px 10px; text-align: left; white-space: normal; background: none; border-color: transparent; }
.yard-middle nav b { white-space: nowrap; }
.yard-middle nav button:hover { background: #2f4054; }
.yard-middle nav button[aria-current='true'] { background: #24456e; font-weight: 600; }
.yard-page { flex: 1; min-width: 0; padding: 12px 18px; overflow-y: auto; }
.yard-page > p { max-width: 900px; margin: 6px 0 12px; line-height: 1.4; }
.yard-page h3 { min-width: 205px; margin: 0; font-size: 14px; }
.yard-page [aria-invalid='true'] { border-color: ${alarm}; box-shadow: 0 0 0 1px ${alarm}; }
.yard-page ::placeholder { color: ${quiet}; font-style: italic; opacity: 0.85; }
.settings { max-width: 640px; margin-bottom: 16px; }
.settings.many { max-width: 1120px; columns: 420px; column-gap: 36px; }
.setting { display: grid; grid-template-columns: 1fr auto; align-items: center; gap: 0 12px; padding: 3px 0; border-bottom: 1px solid ${rail}50; break-inside: avoid; }
.setting :is(input, select) { width: 300px; }
.setting input.number, .many .setting :is(input, select) { width: 110px; }
.fault { grid-column: 1 / -1; margin: 2px 0 4px; }
.table-form { margin-bottom: 20px; }
.table-form .paste { flex: 1; min-width: 200px; max-width: 440px; padding: 4px 8px; font: inherit; color: inherit; background: ${ground}; border: 1px dashed ${quiet}; border-radius: 4px; resize: none; white-space: nowrap; overflow: hidden; }
.pasted { border-color: #7db4f5; }
.cells { overflow-x: auto; padding: 2px; }
.cells table { border-collapse: collapse; }
.table-form th { padding: 2px 6px; color: ${quiet}; font-size: 12px; font-weight: 400; text-align: left; vertical-align: bottom; }
.table-form tbody th { text-align: right; vertical-align: middle; }
.table-form tbody th.alarm { color: ${alarm}; }
.table-form td { padding: 1px; }
.table-form td :is(input, select) { width: 100%; height: 26px; padding: 2px 6px; background: ${ground}; }
.table-form td :disabled { opacity: 0.25; }
.table-form td input { min-width: 84px; }
.table-form td select { min-width: max-content; }
.table-form thead th { width: 110px; }
.table-form thead th:is([data-key='stations'], [data-key='blocks']) { width: 420px; }
.table-form thead th:is([data-key='id'], [data-key='asset'], [data-key='shifts'], [data-key='tasks']) { width: 170px; }
.table-form thead th:is([data-key='arrival'], [data-key='departure'], [data-key='at'], [data-key='start'], [data-key='end'], [data-key='from'], [data-key='to']) { width: 140px; min-width: 130px; }
.table-form td button { padding: 2px 8px; color: ${quiet}; background: none; border-color: transparent; }
.yard-foot { flex: none; height: 84px; display: flex; gap: 16px; padding: 8px 14px; border-top: 1px solid ${rail}; }
.yard-foot > :first-child { flex: 1; overflow-y: auto; }
.yard-foot > :last-child { display: flex; flex-direction: column; gap: 4px; width: 230px; }
.yard-foot .primary { padding: 8px; }
.yard-findings { margin: 0; padding: 0; list-style: none; }
.yard-findings button { padding: 1px 0; text-align: left; white-space: normal; background: none; border: 0; }
.yard-findings button:hover { text-decoration: underline; }
.column-dialog { min-width: min(760px, 94vw); max-width: 94vw; }
.column-dialog::backdrop { background: #000a; }
.column-dialog .actions { gap: 6px 16px; }
.column-dialog :is(th, tbody td) { max-width: 220px; padding: 3px 8px; overflow: hidden; color: ${quiet}; text-align: left; text-overflow: ellipsis; white-space: nowrap; border: 1px solid ${rail}80; }
.column-dialog thead select { width: 100%; min-width: 150px; max-width: 220px; margin-bottom: 4px; }
.column-dialog :is(th, td, select).taken { color: ${text}; background: #24456e; }
`;
