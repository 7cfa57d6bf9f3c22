import { MtfError, showValue } from '@mtf-kit/core';
import manifest from '../../package.json' with { type: 'json' };
import { flagName } from '../flags/flag.js';
import { print } from '../terminal/streams.js';
import { EXIT, type Command, type ExitStatus } from './command.js';
import { helpText } from './help.js';
import { parseArguments, spellOutHtml } from './parser.js';

/** Where the first argument is that is neither a flag nor a flag's value, since flags may come before the command. */
function firstOperand(commands: readonly Command[], args: readonly string[]): number {
  const flags = commands.flatMap((command) => Object.entries(command.flags));
  const takingValues = new Set(flags.filter(([, flag]) => flag.value).map(([key]) => flagName(key)));
  for (let i = 0; i < args.length && args[i] !== '--'; i++) {
    if (!/^-./.test(args[i])) return i;
    if (takingValues.has(args[i])) i++;
  }
  return -1;
}

async function showHelp(commands: readonly Command[], name: string = commands[0].name): Promise<ExitStatus> {
  const command = commands.find((each) => each.name === name);
  if (!command) {
    const names = commands.map((each) => each.name).join(', ');
    throw new MtfError('unknown-command', `There is no command ${showValue(name)}. The commands are ${names}.`);
  }
  await print(helpText(command, commands));
  return EXIT.done;
}

/** Runs the command that the arguments name, or else the first. */
export async function dispatch(commands: readonly Command[], given: readonly string[]): Promise<ExitStatus> {
  const args = spellOutHtml(given);
  const place = firstOperand(commands, args);
  if (args[place] === 'help') return showHelp(commands, args[place + 1]);
  const named = commands.find(({ name }) => name === args[place]);
  const command = named ?? commands[0];

  const beforeDashes = args.includes('--') ? args.slice(0, args.indexOf('--')) : args;
  if (beforeDashes.some((arg) => ['--help', '-h'].includes(arg))) return showHelp(commands, command.name);
  if (beforeDashes.some((arg) => ['--version', '-V', '-v'].includes(arg))) {
    await print(`${manifest.version}\n`);
    return EXIT.done;
  }
  const { operands, flags } = parseArguments(command, named ? args.toSpliced(place, 1) : args, commands);
  return command.run(operands, flags);
}
