import { COLOURS } from '../../scene/colours.js';

const { ground, rail, quiet, text } = COLOURS;

export const SHIFT_STYLE = `
#panel-shift { width: min(500px, 50vw); }
#panel-shift summary { margin: 6px 0; font-size: 13px; }
.present { display: flex; align-items: center; justify-content: space-between; gap: 8px; }
.drawer .present h2 { margin: 0; }
.time-form { display: flex; flex-wrap: wrap; align-items: center; gap: 6px; }
.time-form input[name='time'] { width: 60px; text-align: center; }
.time-form textarea { width: 100%; padding: 4px 6px; font: inherit; color: inherit; background: ${ground}; border: 1px solid ${rail}; border-radius: 4px; }
.other-news .time-form { padding: 8px 0; border-top: 1px solid ${rail}80; }
.message .time-form { margin-top: 6px; color: ${text}; }
.shift-notice { display: flex; align-items: start; justify-content: space-between; gap: 8px; max-height: 120px; overflow-y: auto; }
.shift-notice button { padding: 0 6px; }
.forecast button { padding: 0 6px; }
.advice { min-height: 1.25em; }
.advice.offered { margin: 8px 0; padding: 2px 10px; border-left: 3px solid #7db4f5; background: ${ground}; }
.tasks { margin: 0 0 8px; padding: 0; list-style: none; }
.task { display: grid; grid-template-columns: 38px 1fr auto; align-items: start; gap: 4px 8px; padding: 4px 0; border-bottom: 1px solid ${rail}80; }
.task small { display: block; font-size: 11px; }
.task.minor > :is(b, div) { color: ${quiet}; font-weight: 400; }
.task > span { display: flex; gap: 3px; }
.task > span button { padding: 3px 6px; font-size: 12px; }
.task [aria-expanded='true'] { background: #2d5f9a; }
.task .unused { visibility: hidden; }
.task .time-form { grid-column: 1 / -1; justify-content: end; }
.logged { display: flex; align-items: center; justify-content: space-between; gap: 8px; margin: 3px 0; }
.logged button { padding: 1px 6px; font-size: 12px; }
.shift-end { margin-top: 14px; padding-top: 6px; border-top: 1px solid ${rail}; }
`;
