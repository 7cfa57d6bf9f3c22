import { MtfError, showValue } from '@mtf-kit/core';
import { Command as Parser, CommanderError, Option } from 'commander';
import manifest from '../package.json' with { type: 'json' };
import { flagName, type Flag, type Flags } from './flags/flag.js';
import { wordFor } from './flags/wording.js';
import { showError } from './output/messages.js';
import { EXIT, type ExitStatus } from './output/output.js';
import { expandWildcards, readBytes } from './terminal/read-bytes.js';
import { chart } from './commands/chart.js';
import { check } from './commands/check.js';
import type { Command } from './commands/command.js';
import { compare } from './commands/compare.js';
import { edge } from './commands/edge.js';
import { lens } from './commands/lens/lens.js';
import { read } from './commands/read.js';
import { tolerance } from './commands/tolerance/tolerance.js';

/** `read` also runs when no command is named. */
export const COMMANDS: readonly Command[] = [read, edge, chart, lens, tolerance, compare, check];

const WIDEST_HELP = 110;
const FOOTER = `Results go to standard output, and warnings and progress to standard error.
A FILE of - is standard input. Exit status: 0 done, 1 a specification not met, 2 bad input.`;

/** What a user who tries these is after. */
const GUESSES = new Map([
  ['--csv', '--format csv'],
  ['--png', '--format png'],
  ['--svg', '--format svg'],
  ['--unit', '--to-unit'],
]);

type Action = (command: Command, operands: string[], flags: Record<string, unknown>) => void | Promise<void>;

function optionsOf(key: string, { value, help, group, alias, parse, repeatable, opposite }: Flag): Option[] {
  const name = flagName(key);
  const option = new Option(`${alias ? `${alias}, ` : ''}${name}${value ? ` <${value}>` : ''}`, help);
  if (parse) {
    option.argParser((text: string, previous: unknown) => {
      if (text.startsWith('--'))
        throw new MtfError('invalid-option', `${name} needs a value, ${value}, before ${text}.`);
      const parsed = parse(text, name);
      return repeatable ? [previous ?? [], parsed].flat() : parsed;
    });
  }
  const options = opposite ? [option, new Option(`--no-${name.slice(2)}`, opposite)] : [option];
  return options.map((each) => each.helpGroup(`${group}:`));
}

/** Commander's complaint on one line, or a better hint where an unknown flag is a usual guess or another command's. */
function usageError({ code, message }: CommanderError, parser: Parser): MtfError {
  const seeHelp = `See ${parser.parent ? `mtf-kit ${parser.name()}` : 'mtf-kit'} --help.`;
  const complaint = message.replace(/^error: /, '').replace('\n', ' ');
  if (code !== 'commander.unknownOption') return new MtfError('invalid-option', `${complaint}. ${seeHelp}`);
  const flag = parser.args.find((arg) => /^-./.test(arg))?.split('=')[0] ?? '';
  const owner = COMMANDS.find(({ flags }) => Object.keys(flags).map(flagName).includes(flag));
  const hint = GUESSES.has(flag)
    ? `Did you mean ${GUESSES.get(flag)}?`
    : owner && `It belongs to mtf-kit ${owner.name}.`;
  return new MtfError('unknown-option', `${hint ? `Unknown flag ${flag}. ${hint}` : `${complaint}.`} ${seeHelp}`);
}

function configure(parser: Parser, command: Command, action: Action): Parser {
  const examples = command.examples.map(([args, effect]) => `  ${`mtf-kit ${args}`.trim()}\n      ${effect}`);
  for (const option of Object.entries(command.flags).flatMap((entry) => optionsOf(...entry))) parser.addOption(option);
  parser.version(manifest.version, '-v').options.at(-1)?.hideHelp();
  return parser
    .version(manifest.version, '-V, --version', 'show the version')
    .helpOption('-h, --help', 'show this help')
    .usage(`${command.operands} [flags]`)
    .argument('[files...]')
    .summary(command.summary)
    .description(command.description)
    .configureHelp({
      helpWidth: Math.min(process.stdout.columns || WIDEST_HELP, WIDEST_HELP),
      optionTerm: ({ flags }) => flags.replace(/[<>]/g, ''),
      subcommandTerm: (each) => `${each.name()} ${each.usage()}`,
    })
    .addHelpText('after', ['\nExamples:', ...examples, '', FOOTER].join('\n'))
    .configureOutput({ outputError: () => undefined })
    .exitOverride((error) => {
      throw error.exitCode === 0 ? error : usageError(error, parser);
    })
    .action((operands: string[], flags: Record<string, unknown>) => action(command, operands, flags));
}

/** The parser of the whole command line, which hands the command that is named to `action`. */
export function program(action: Action): Parser {
  const root = new Parser('mtf-kit').enablePositionalOptions();
  for (const command of COMMANDS) configure(root.command(command.name), command, action);
  root.helpCommand('help [COMMAND]', "a command's flags and examples");
  return configure(root, read, action);
}

/** The arguments as commander needs them: the command first, though flags may come before it, and --html with a value. */
export function inParserOrder(given: readonly string[]): string[] {
  const end = given.includes('--') ? given.indexOf('--') : given.length;
  // --html takes a value only when that names a page, so that `--html FILE` still reads FILE.
  const args = given.map((arg, i) =>
    arg === '--html' && i < end && !/\.html?$/i.test(given[i + 1] ?? '') ? '--html=' : arg,
  );
  const allFlags = COMMANDS.flatMap(({ flags }) => Object.entries(flags));
  const takingValues = allFlags.flatMap(([key, { value, alias }]) => (value ? [flagName(key), alias] : []));
  let place = 0;
  while (place < end && /^-./.test(args[place])) place += takingValues.includes(args[place]) ? 2 : 1;

  const names = COMMANDS.map(({ name }) => name);
  if (place >= end) return end < args.length ? [read.name, ...args] : args;
  if (args[place] !== 'help') return names.includes(args[place]) ? [args[place], ...args.toSpliced(place, 1)] : args;
  const topic = args.slice(place + 1, place + 2);
  if (topic.every((name) => names.includes(name))) return ['help', ...topic];
  throw new MtfError(
    'unknown-command',
    `There is no command ${showValue(topic[0])}. The commands are ${names.join(', ')}.`,
  );
}

/** The flags, with the contents of each file that one names in place of its path. */
async function loadFiles(declared: Flags, given: Record<string, unknown>): Promise<Record<string, unknown>> {
  const flags = { ...given };
  const flagFiles: string[] = [];
  for (const [key, { load, repeatable }] of Object.entries(declared)) {
    if (!load || given[key] === undefined) continue;
    const paths = repeatable ? await expandWildcards(given[key] as string[]) : [given[key] as string];
    const contents = [];
    for (const path of paths) contents.push(await load(await readBytes(path, given.maxBytes as number | undefined)));
    flags[key] = repeatable ? contents : contents[0];
    flagFiles.push(...paths);
  }
  return flagFiles.length > 0 ? { ...flags, flagFiles } : flags;
}

/** Runs a command line, reports whatever goes wrong, and gives the exit status. */
export async function run(args: readonly string[]): Promise<ExitStatus> {
  let status: ExitStatus = EXIT.done;
  const parser = program(async (command, operands, flags) => {
    wordFor(command.flags);
    status = await command.run(await expandWildcards(operands), (await loadFiles(command.flags, flags)) as object);
  });
  try {
    await parser.parseAsync(inParserOrder(args), { from: 'user' });
    return status;
  } catch (error) {
    // Commander ends --help and --version by throwing.
    if (error instanceof CommanderError) return EXIT.done;
    showError(error);
    return EXIT.badInput;
  }
}
