export { safetyLines } from '../../viz/text/safety.js';
