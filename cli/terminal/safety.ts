import { safetyLines } from '../../viz/text/safety.js';

export { safetyLines } from '../../viz/text/safety.js';
