#!/usr/bin/env node
import { Command, CommanderError } from 'commander';
import { setLanguage } from '../model/base/language/language.js';
import { InputError } from '../model/base/problems.js';
import { brakeCommand } from './commands/brake.js';
import { checkCommand } from './commands/check.js';
import { generateCommand } from './commands/generate.js';
import { importCommand } from './commands/import.js';
import { initCommand } from './commands/init.js';
import { planCommand } from './commands/plan.js';
import { rollCommand } from './commands/roll.js';
import { runCommand } from './commands/run.js';
import { safetyCommand } from './commands/safety.js';
import { specialiseCommand } from './commands/specialise.js';
import { startCommand } from './commands/start.js';
import { studyCommand } from './commands/study.js';
import { validateCommand } from './commands/validate.js';
import { viewCommand } from './commands/view.js';
import { workerCommand } from './commands/worker.js';
import { EXIT_STATUS } from './usage/exit-status.js';
import { packageVersion } from './files/package.js';

function createProgram(): Command {
  const program = new Command('humpyard')
    .description('A digital twin of a railway hump yard: simulate it, plan it, watch it run.')
    .version(packageVersion())
    .showHelpAfterError('Add --help to see the usage.')
    .hook('preAction', (_, command) => setLanguage(command.opts().lang ?? 'en'))
    .exitOverride();
  for (const create of [
    startCommand,
    initCommand,
    checkCommand,
    runCommand,
    planCommand,
    validateCommand,
    viewCommand,
    rollCommand,
    brakeCommand,
    safetyCommand,
    specialiseCommand,
    studyCommand,
    workerCommand,
    generateCommand,
    importCommand,
  ]) {
    program.addCommand(create().copyInheritedSettings(program));
  }
  return program;
}

/** Commander's own default command would take a mistyped command for the name of a scenario. */
function withDefaultCommand(words: readonly string[]): readonly string[] {
  const namesNoCommand = words.length === 0 || /^--(?!help$|version$)/.test(words[0]);
  return namesNoCommand ? ['start', ...words] : words;
}

function report(error: unknown): number {
  if (error instanceof CommanderError) return error.exitCode === 0 ? EXIT_STATUS.done : EXIT_STATUS.badInput;
  if (error instanceof InputError) {
    console.error(error.message);
    return EXIT_STATUS.badInput;
  }
  console.error('This is a fault in humpyard, not in your files. Please report it.\n', error);
  return EXIT_STATUS.fault;
}

// A reader such as `head` may close the pipe before the output ends.
process.stdout.on('error', (error: NodeJS.ErrnoException) => {
  if (error.code !== 'EPIPE') throw error;
});

try {
  await createProgram().parseAsync(withDefaultCommand(process.argv.slice(2)), { from: 'user' });
} catch (error) {
  process.exitCode = report(error);
}
