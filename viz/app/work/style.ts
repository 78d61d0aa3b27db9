import { COLOURS } from '../../scene/colours.js';

const { ground, rail, text, quiet, incident } = COLOURS;

export const WORK_STYLE = `
.drawer fieldset { min-width: 0; margin: 0; padding: 0; border: 0; }
.drawer summary { font-size: 14px; font-weight: 600; cursor: pointer; }
.drawer input[type='number'] { width: 84px; flex: none; }
#panel-scenario ul, #panel-check ul { margin: 0; padding: 0; list-style: none; }
.drawer table { width: 100%; border-collapse: collapse; font-size: 12px; }
.drawer th { color: ${quiet}; font-weight: 400; text-align: left; vertical-align: bottom; }
.drawer th, .drawer td { padding: 3px 0 3px 8px; border-bottom: 1px solid ${rail}80; }
.drawer :is(th, td):first-child { padding-left: 0; }
.drawer .total { font-weight: 700; }
.drawer .number { text-align: right; }
:is(#panel-plan, .findings, .estimates) td.number { white-space: pre; }
.finalists th[colspan] { padding: 5px 0 0; border: 0; }
.finalists { margin-top: 14px; }
.finalists th:nth-child(3) { width: 84px; }
.finalists button { padding: 1px 6px; color: ${text}; }
.finalists [aria-pressed='true'] { border-color: #7db4f5; font-weight: 700; }
.findings { overflow-x: auto; }
.drawer .conclusion { margin: 10px 0; padding-left: 10px; border-left: 3px solid ${quiet}; }
.drawer .conclusion ul { margin: 0; padding-left: 18px; list-style: disc; }
.field.wide { flex-direction: column; align-items: stretch; gap: 2px; }
.field.wide select { width: 100%; }
.drawer:has(.findings, .estimates th:nth-child(3)) { width: min(600px, 50vw); }
.message { margin: 8px 0; padding: 6px 10px; border-left: 3px solid; background: ${ground}; white-space: pre-line; overflow-wrap: anywhere; }
.opening { border-color: #7db4f5; }
.decisions { margin: 4px 0; padding-left: 18px; }
.decisions li { margin: 4px 0; }
.chances, .plan-changes { margin: 10px 0; }
.drawer .plan-changes summary { font-size: 13px; }
.drop { padding: 2px 10px; border: 1px dashed ${quiet}; border-radius: 6px; }
.how { white-space: pre-wrap; }
.telegrams { margin: 10px 0; }
.telegrams textarea { box-sizing: border-box; width: 100%; padding: 4px 6px; font: 12px ui-monospace, monospace; color: inherit; background: ${ground}; border: 1px solid ${rail}; border-radius: 4px; resize: vertical; }
.kept { margin-top: 16px; }
.kept-notice { display: flex; align-items: center; gap: 10px; margin: 0; padding: 2px 12px; border-top: 1px solid ${rail}; }
.kept-notice button { padding: 0 8px; color: ${text}; }
.sure { display: inline-flex; flex-wrap: wrap; align-items: center; gap: 6px; }
.seed { display: flex; align-items: center; gap: 6px; }
.seed .field { flex: 1; }
.progress { display: flex; align-items: center; gap: 10px; margin: 8px 0; }
.progress progress { flex: 1; min-width: 0; accent-color: #7db4f5; }
.moment { display: flex; align-items: start; gap: 10px; margin: 8px 0; overflow-wrap: anywhere; }
.moment > button { padding: 2px 6px; }
.drawer .moment p { margin: 2px 0 0; }
.pairs div { display: flex; justify-content: space-between; gap: 16px; margin-top: 3px; }
#save { inset: 36px 12px auto auto; padding: 6px; }
#save button { display: block; width: 100%; padding: 7px 10px; text-align: left; border-color: transparent; }
#save button:not(:hover) { background: none; }
.front { display: block; width: 100%; font-size: 11px; fill: ${quiet}; }
.front line { stroke: ${rail}80; }
.front polyline { fill: none; stroke: #7db4f580; }
.front .baseline { fill: ${text}; }
.front .point { fill: #7db4f5; outline: none; }
.front .point[aria-disabled='false'] { cursor: pointer; }
.front .point text { fill: ${incident}; font-size: 16px; text-anchor: middle; dominant-baseline: central; pointer-events: none; }
.front .halo { fill: transparent; }
.front [aria-checked='true'] .halo, .front .point:hover .halo { stroke: ${text}; stroke-width: 1.5; }
.front .point:focus-visible .halo { stroke: #fff; stroke-width: 3; }
`;
