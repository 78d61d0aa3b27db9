#!/usr/bin/env node
import { compileInSmallPieces } from './process/compiler.js';
import { signalOfStatus } from './process/interrupt.js';
import { runCommand } from './program.js';

// A reader such as `head` may close the pipe before the output ends.
process.stdout.on('error', (error: NodeJS.ErrnoException) => {
  if (error.code !== 'EPIPE') throw error;
});

compileInSmallPieces();
process.exitCode = await runCommand(process.argv.slice(2));

// Ending by the signal, once all is tidied up, lets a script that runs many studies stop too.
const signal = signalOfStatus(process.exitCode);
if (signal) process.once('beforeExit', () => process.kill(process.pid, signal));
