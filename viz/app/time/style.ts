import { COLOURS } from '../../scene/colours.js';

const { ground, rail, text, quiet, alarm, clear, incident } = COLOURS;
const ACCENT = '#7db4f5';

const BAR = `
.time-bar { flex: none; display: flex; align-items: center; gap: 8px; padding: 2px 12px; border-top: 1px solid ${rail}; }
.time-bar .play { flex: none; width: 76px; }
.time-bar small { white-space: nowrap; }
.stepper { display: flex; gap: 2px; }
.timeline { flex: 1; min-width: 0; }
.timeline input { display: block; width: 100%; height: 16px; margin: 0; accent-color: ${ACCENT}; }
.timeline input:focus-visible { outline-offset: -2px; }
.time-marks { position: relative; height: 19px; margin: 0 8px; font-size: 11px; line-height: 1; }
.time-marks span { position: absolute; top: 0; translate: -50%; cursor: pointer; }
.time-marks .mark-incident { top: 12px; font-size: 8px; }
.time-marks .mark-damage { top: -3px; font-size: 17px; }
.time-marks .mark-violation { top: 2px; text-shadow: 0 0 2px ${ground}; }
.mark-violation { color: ${alarm}; }
.mark-incident { color: ${incident}; }
.mark-damage { color: #c9a6ff; }
.time-notes { display: flex; gap: 14px; height: 15px; font-size: 11px; white-space: nowrap; color: ${quiet}; }
.last-event { flex: 1; overflow: hidden; text-overflow: ellipsis; color: ${text}; }
`;

// The sheet is drawn for white paper, which would glare in a dark room.
const CHART = `
.chart-panel, .exposure-panel { display: flex; height: 100%; }
.chart-panel .chart { flex: 1; position: relative; display: flex; flex-direction: column; min-width: 0; min-height: 0; overflow: hidden; }
.stage:has(.chart-panel.full) > .scene { visibility: hidden; }
.stage > .dock:has(.chart-panel.full) { position: absolute; inset: 0 0 25px; z-index: 2; height: auto; container-type: inline-size; }
.stage:has(.chart-panel.full) > .tabs { height: 25px; }
@container (width < 1200px) {
  .chart-panel.full { flex-direction: column; }
  .chart-panel.full .editor { display: grid; grid-template: auto auto auto 1fr / 380px 1fr; column-gap: 16px; width: auto; height: 118px; border-top: 1px solid ${rail}; border-left: 0; }
  .chart-panel.full .edit-verdict { grid-area: 1 / 2 / -1; min-height: 0; overflow-y: auto; }
}
.chart-body { flex: 1; position: relative; display: flex; flex-direction: column; min-height: 0; }
.chart-tools { display: flex; flex-wrap: wrap; gap: 3px; padding: 3px 8px 0; }
.chart-tools > :is(button, select), .editor :is(button, select) { padding: 2px 7px; }
.chart-tools > :first-child { flex: 1 1 90px; min-width: 0; max-width: 170px; margin-right: 10px; }
.chart-tools > [popovertarget] { margin-left: auto; }
.chart-axis { flex: none; position: relative; height: 20px; cursor: ew-resize; user-select: none; touch-action: none; }
.chart-axis span { position: absolute; top: 3px; translate: -50%; white-space: nowrap; font-size: 12px; }
.chart-rows { flex: 1; overflow: hidden scroll; outline-offset: -2px; background: ${ground}; user-select: none; }
.chart-rows > div { position: relative; }
.chart-rows .sheet { display: block; }
.chart-rows .sheet, #chart-key svg { filter: invert(1) hue-rotate(180deg) brightness(1.25); }
.chart-cursor { position: absolute; inset: 18px auto 0 -1px; width: 2px; background: ${ACCENT}; pointer-events: none; }
#chart-key { inset: auto auto 90px 12px; max-width: 640px; padding: 10px 14px; background: ${ground}; color: ${text}; border: 1px solid ${rail}; border-radius: 6px; }
#chart-key > * { display: grid; grid-template-columns: 1fr 1fr; gap: 4px 18px; margin: 0; padding: 0; list-style: none; background: none; border: 0; font-size: 12px; }
#chart-key svg { margin-right: 6px; vertical-align: middle; }
.grips { position: absolute; inset: 0; pointer-events: none; }
.grips > div { position: absolute; border-radius: 3px; pointer-events: auto; touch-action: none; }
.grips[data-editable='true'] > div { cursor: grab; }
.grips > div:hover { outline: 1px solid ${text}; }
.grips > .chosen { outline: 2px solid ${ACCENT}; }
.grips > .ghost { outline: 2px dashed ${text}; background: ${ACCENT}55; pointer-events: none; }
.ghost b { position: absolute; right: calc(100% + 4px); top: 2px; padding: 1px 4px; background: ${text}; color: ${ground}; white-space: nowrap; }
`;

const EXPOSURE = `
.exposure-panel .curve { flex: 1; min-width: 0; overflow: hidden; user-select: none; }
.exposure-panel .curve svg { display: block; fill: ${quiet}; font-size: 12px; cursor: ew-resize; touch-action: none; }
.exposure-panel .curve p { margin: 100px 20px; text-align: center; }
.curve-grid { stroke: ${rail}; stroke-width: 0.5; }
.curve-area { fill: #e08a4f55; stroke: #f0a068; }
.curve-cursor { stroke: ${ACCENT}; stroke-width: 2; }
.so-far { flex: none; width: 400px; padding: 6px 12px; border-left: 1px solid ${rail}; }
.so-far table { width: 100%; margin-bottom: 6px; border-collapse: collapse; text-align: right; }
.so-far :is(th, td) { padding: 3px 0 3px 8px; font-weight: 400; text-align: right; white-space: nowrap; }
.so-far th { color: ${quiet}; }
.so-far th[scope='row'] { padding-left: 0; text-align: left; white-space: normal; }
.so-far td:nth-child(2) { font-weight: 600; }
`;

const EDITING = `
.editor { flex: none; width: 330px; padding: 3px 10px; overflow-y: auto; border-left: 1px solid ${rail}; }
.editor p { margin: 6px 0; }
.editor > select { width: 100%; text-overflow: ellipsis; }
.editor-head { display: flex; align-items: center; gap: 3px; margin-bottom: 4px; }
.editor-head > :first-child { flex: 1; margin: 0; }
.step-form { display: flex; flex-wrap: wrap; align-items: end; gap: 3px 5px; margin-top: 3px; }
.step-form label { display: grid; font-size: 11px; color: ${quiet}; }
.step-form :is(input, select) { max-width: 90px; font-size: 13px; color: ${text}; }
.editor .step-form input { width: 56px; padding: 2px 6px; }
.step-form details { width: 100%; font-size: 12px; }
.edit-violation { font-size: 12px; overflow-wrap: anywhere; }
.edit-verdict .edit-violation button { padding: 0 5px; }
.edit-violation .mend { display: block; color: ${clear}; }
.change-kinds { display: grid; grid-template-columns: 1fr 1fr; gap: 6px; margin: 10px 0; }
.change-kinds label { display: flex; align-items: center; gap: 6px; }
.change-kinds input { margin: 0; }
.change-panel .field :is(select, input) { width: 190px; }
.change-panel progress { width: 100%; }
.news { padding-left: 8px; border-left: 3px solid ${incident}; }
`;

export const TIME_STYLE = BAR + CHART + EXPOSURE + EDITING;
