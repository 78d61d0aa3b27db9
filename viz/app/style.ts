import { COLOURS } from '../scene/colours.js';
import { MAP_STYLE } from './map/style.js';
import { TIME_STYLE } from './time/style.js';
import { TRAINING_STYLE } from './training/style.js';
import { WORK_STYLE } from './work/style.js';
import { YARD_STYLE } from './yard/style.js';

const { ground, band, rail, text, quiet, alarm, clear, incident } = COLOURS;

const FRAME = `
* { box-sizing: border-box; }
:root { color-scheme: dark; }
body { margin: 0; background: ${ground}; color: ${text}; font: 13px/1.25 system-ui, sans-serif; font-variant-numeric: tabular-nums; }
.app { height: 100vh; display: flex; flex-direction: column; }
.middle { flex: 1; display: flex; min-height: 0; }
.stage, .scene { flex: 1; position: relative; display: flex; flex-direction: column; min-width: 0; min-height: 0; }
.tabs { display: flex; gap: 2px; background: ${band}; }
.stage > .tabs { padding: 2px 12px; border-top: 1px solid ${rail}; }
.stage > .tabs button { padding: 1px 10px; font-size: 12px; }
.stage > .tabs button::before { content: '▴ ' / ''; }
.stage > .tabs [aria-expanded='true']::before { content: '▾ ' / ''; }
.drawer:focus-visible, .dock:focus-visible { outline-offset: -2px; }
.tabs [aria-expanded='true'], button.primary { background: #2d5f9a; font-weight: 600; }
.dock { flex: none; position: relative; height: 250px; overflow: auto; background: ${band}; }
.drawer { flex: none; width: 380px; padding: 12px 14px; overflow-y: auto; background: ${band}; border-left: 1px solid ${rail}; }
.drawer h2 { margin: 16px 0 6px; font-size: 14px; }
.drawer h2:first-child { margin-top: 0; }
.drawer p { margin: 6px 0; overflow-wrap: anywhere; }
.to-chart { margin-top: 4px; padding: 1px 8px; font-size: 12px; }
.actions { display: flex; flex-wrap: wrap; align-items: center; gap: 6px; margin: 8px 0; }
.field { display: flex; align-items: center; justify-content: space-between; gap: 10px; margin: 6px 0; }
input { font: inherit; color: inherit; background: ${ground}; border: 1px solid ${rail}; border-radius: 4px; }
input.decimal:user-invalid { outline: 2px solid ${alarm}; }
input:not([type='range'], [type='checkbox'], [type='radio']) { padding: 4px 6px; }
button:disabled { opacity: 0.45; cursor: default; }
h1, h2, dl, dd { margin: 0; }
small, dt, .quiet, .note { color: ${quiet}; }
.alarm { color: ${alarm}; }
.caution { color: ${incident}; }
.clear { color: ${clear}; }
button, select { font: inherit; color: inherit; background: #243140; border: 1px solid ${rail}; border-radius: 4px; padding: 4px 10px; cursor: pointer; white-space: nowrap; }
button:hover { background: #2f4054; }
button.primary:hover { background: #3870b3; }
:focus-visible { outline: 2px solid #fff; outline-offset: 1px; }
.failure { position: absolute; inset: 30% 20% auto; text-align: center; font-size: 17px; white-space: pre-line; }
`;

const BARS = `
header, footer { background: ${band}; }
header { flex: none; border-bottom: 1px solid ${rail}; }
.bar { display: flex; align-items: center; gap: 6px; padding: 4px 12px 0; white-space: nowrap; }
h1, .played { min-width: 40px; overflow: hidden; text-overflow: ellipsis; }
h1 { font-size: 15px; }
.played { padding-left: 10px; margin-left: 4px; border-left: 1px solid ${rail}; color: ${quiet}; }
.activity { flex: 1; padding-left: 8px; }
.bar .tabs { margin-right: 12px; }
.bar > button { background: none; }
.figures { flex-wrap: wrap; gap: 0 16px; padding: 3px 12px; }
.clock { font-size: 24px; font-weight: 600; }
.clock small { font-size: 13px; font-weight: 400; }
.group, .group dl { display: flex; align-items: center; gap: 12px; }
.group { padding-left: 14px; border-left: 1px solid ${rail}; }
.group dt, .group .caption { font-size: 11px; }
.group dd { font-size: 15px; font-weight: 600; line-height: 1.1; }
.group .caption { width: min-content; white-space: normal; }
.verdict { margin-left: auto; padding: 1px 10px; height: 32px; font-size: 12px; line-height: 1.15; }
.verdict > span { display: block; }
`;

const CARDS = `
.card { padding: 10px 14px; background: #1d2935; color: ${text}; border: 1px solid ${rail}; border-radius: 6px; box-shadow: 0 6px 24px #000a; }
.card h2 { font-size: 14px; }
.card h2:not(:first-child) { margin-top: 12px; }
.card dl div { display: flex; justify-content: space-between; gap: 20px; margin-top: 3px; }
#keys { inset: 36px 12px auto auto; }
`;

const PAPERS = `
#papers { inset: 36px 12px auto auto; width: 380px; }
.papers select { width: 100%; text-overflow: ellipsis; }
.paper-line { display: flex; align-items: center; gap: 6px; margin-top: 8px; white-space: normal; }
.paper-line span { flex: 1; font-weight: 600; }
.paper-choices { margin: 6px 0 0 14px; }
#printed { position: fixed; right: 100%; bottom: 100%; width: 800px; height: 600px; border: 0; }
`;

export const APP_STYLE = [
  FRAME,
  BARS,
  CARDS,
  PAPERS,
  YARD_STYLE,
  TIME_STYLE,
  TRAINING_STYLE,
  WORK_STYLE,
  MAP_STYLE,
].join('');
