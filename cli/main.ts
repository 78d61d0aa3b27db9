#!/usr/bin/env node
import { runCommand } from './program.js';
import { signalOfStatus } from './usage/interrupt.js';

// A reader such as `head` may close the pipe before the output ends.
process.stdout.on('error', (error: NodeJS.ErrnoException) => {
  if (error.code !== 'EPIPE') throw error;
});

process.exitCode = await runCommand(process.argv.slice(2));

// Ending by the signal lets a script that runs many studies stop too.
const signal = signalOfStatus(process.exitCode);
if (signal) process.kill(process.pid, signal);
