export { validationLines } from '../../viz/text/reliability.js';
