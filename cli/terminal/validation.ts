import { validationLines } from '../../viz/text/reliability.js';

export { validationLines } from '../../viz/text/reliability.js';
