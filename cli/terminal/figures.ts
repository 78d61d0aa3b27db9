export { figureLines } from '../../viz/text/figures.js';
export { verdictLines } from '../../viz/text/verdict.js';
export { aligned } from './print.js';
