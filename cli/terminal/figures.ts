import { figureLines } from '../../viz/text/figures.js';
import { verdictLines } from '../../viz/text/verdict.js';
import { aligned } from './print.js';

export { figureLines } from '../../viz/text/figures.js';
export { verdictLines } from '../../viz/text/verdict.js';
export { aligned } from './print.js';
