import { createProgram } from '../../cli/program.js';
import { code } from './key-list.js';

/** Where the manual explains each command. */
const EXPLAINED_IN = {
  init: '../guides/tutorial.md',
  check: 'running.md#checking-files',
  run: 'results.md',
  plan: '../models/planner.md',
  validate: '../models/validation.md',
  view: '../guides/live-yard.md',
  roll: '../models/hump.md#speed-and-time-curves',
  brake: '../models/braking.md',
  safety: '../models/safety.md',
  specialise: '../models/specialise.md',
  study: '../models/study.md',
  worker: 'running.md#studies-on-several-machines',
  generate: '../models/traffic.md',
  import: 'running.md#importing',
};

/** An option that so many commands have in the same words is explained once. */
const LEAST_TO_SHARE = 3;

const sentence = (text) => `${text[0].toUpperCase()}${text.slice(1)}.`.replace(/--[a-z]+\b(?!`)/g, code);
const defaultOf = ({ defaultValue: value, defaultValueDescription: told }) =>
  told ?? (['string', 'number'].includes(typeof value) ? value : undefined);

function optionLine(option) {
  const flags = option.argChoices ? `${option.long} ${option.argChoices.join('|')}` : option.flags;
  const value = defaultOf(option);
  return `- ${code(flags)}: ${sentence(option.description + (value === undefined ? '' : ` (default: ${value})`))}`;
}

function commandSection(command, shared) {
  const name = command.name();
  const [common, own] = [true, false].map((isShared) =>
    command.options.filter((option) => shared.includes(optionLine(option)) === isShared),
  );
  const words = command.registeredArguments.map((argument) => {
    const word = argument.argChoices?.join('|') ?? argument.name().toUpperCase();
    return argument.required ? word : `[${word}]`;
  });
  const defaults = command.registeredArguments
    .filter((argument) => defaultOf(argument) !== undefined)
    .map((argument) => `${argument.name().toUpperCase()} defaults to ${code(defaultOf(argument))}.`);
  return [
    `## ${EXPLAINED_IN[name] ? `[${name}](${EXPLAINED_IN[name]})` : name}`,
    code(['humpyard', name, ...words, ...common.map(({ long }) => `[${long}]`)].join(' ')),
    [sentence(command.description()), ...defaults].join(' '),
    own.map(optionLine).join('\n'),
  ];
}

export function commandsPage() {
  const { commands } = createProgram();
  const lines = commands.flatMap(({ options }) => options.map(optionLine));
  const shared = [...new Set(lines)].filter(
    (line) => lines.filter((other) => other === line).length >= LEAST_TO_SHARE,
  );
  return [
    '# Commands',
    `[Running commands](running.md) says what a SCENARIO may be and how files are written, and
    [Results](results.md) explains the output. Each command names those of these shared options that it takes:`,
    shared.join('\n'),
    ...commands.flatMap((command) => commandSection(command, shared)),
  ];
}
