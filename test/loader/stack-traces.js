// Vite's formatter of stack traces cannot see the source maps of what Node has loaded, so its lines are off.
import { findSourceMap } from 'node:module';

const PLACE = /(file:\S+\.tsx?):(\d+):(\d+)/g;

function inSource(place, url, line, column) {
  const found = findSourceMap(url)?.findOrigin(Number(line), Number(column));
  return found?.lineNumber ? `${url}:${found.lineNumber}:${found.columnNumber}` : place;
}

// This file runs before each test file, in the same process.
const format = (Error.prepareStackTrace.unmended ??= Error.prepareStackTrace);
Error.prepareStackTrace = (error, frames) => format(error, frames).replace(PLACE, inSource);
Error.prepareStackTrace.unmended = format;
