import { format } from 'node:util';
import { Command, CommanderError } from 'commander';
import { languageIn, usageError } from './usage/language.js';
import { language, setLanguage, t } from '../model/base/language/language.js';
import { InputError } from '../model/base/problems.js';
import { brakeCommand } from './declarations/brake.js';
import { calibrateCommand } from './declarations/calibrate.js';
import { checkCommand } from './declarations/check.js';
import { followCommand } from './declarations/follow.js';
import { generateCommand } from './declarations/generate.js';
import { importCommand } from './declarations/import.js';
import { initCommand } from './declarations/init.js';
import { markCommand } from './declarations/mark.js';
import { planCommand } from './declarations/plan.js';
import { rollCommand } from './declarations/roll.js';
import { runYardCommand } from './declarations/run.js';
import { safetyCommand } from './declarations/safety.js';
import { specialiseCommand } from './declarations/specialise.js';
import { staffCommand } from './declarations/staff.js';
import { startCommand } from './declarations/start.js';
import { studyCommand } from './declarations/study.js';
import { validateCommand } from './declarations/validate.js';
import { viewCommand } from './declarations/view.js';
import { workerCommand } from './declarations/worker.js';
import { packageVersion } from './files/package.js';
import { EXIT_STATUS } from './process/exit-status.js';
import { withoutPasswords } from './usage/passwords.js';

export function createProgram(): Command {
  const program = new Command('humpyard')
    .description('A digital twin of a railway hump yard: simulate it, plan it, watch it run.')
    .version(packageVersion())
    .exitOverride();
  for (const create of [
    startCommand,
    initCommand,
    checkCommand,
    runYardCommand,
    planCommand,
    validateCommand,
    viewCommand,
    followCommand,
    rollCommand,
    brakeCommand,
    safetyCommand,
    specialiseCommand,
    staffCommand,
    calibrateCommand,
    studyCommand,
    workerCommand,
    markCommand,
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

function report(error: unknown, complain: (message: string) => void): number {
  if (error instanceof CommanderError) return error.exitCode === 0 ? EXIT_STATUS.done : EXIT_STATUS.badInput;
  if (error instanceof InputError) {
    complain(error.message);
    return EXIT_STATUS.badInput;
  }
  complain(format(`${t`This is a fault in humpyard, not in your files. Please report it.`}\n`, error));
  return EXIT_STATUS.fault;
}

/** Runs one command in this process, and returns its exit status. Commands must not overlap. */
export async function runCommand(args: string[]): Promise<number> {
  const before = { language: language(), exitCode: process.exitCode };
  process.exitCode = EXIT_STATUS.done;
  try {
    const program = createProgram();
    setLanguage(languageIn(args));
    for (const command of [program, ...program.commands])
      command.showHelpAfterError(t`Add --help to see the usage.`).configureOutput({
        outputError: (message, write) => write(withoutPasswords(usageError(message), args)),
      });
    await program.parseAsync(withDefaultCommand(args), { from: 'user' });
    return Number(process.exitCode);
  } catch (error) {
    return report(error, (message) => console.error(withoutPasswords(message, args)));
  } finally {
    setLanguage(before.language);
    process.exitCode = before.exitCode;
  }
}
