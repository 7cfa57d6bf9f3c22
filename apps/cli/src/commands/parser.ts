import { MtfError } from '@mtf-kit/core';
import { Command as Parser, CommanderError, Option } from 'commander';
import { flagName, type Flag, type Flags, type Values } from '../flags/flag.js';
import type { Command } from './command.js';

/** What a user who tries these is after. */
const GUESSES: Record<string, string | undefined> = {
  '--csv': '--format csv',
  '--png': '--format png',
  '--svg': '--format svg',
  '--unit': '--to-unit',
};

/** --html takes a value only when that names a page, so that `--html FILE` still reads FILE. */
export function spellOutHtml(args: readonly string[]): string[] {
  const end = args.includes('--') ? args.indexOf('--') : args.length;
  return args.map((arg, i) => (arg === '--html' && i < end && !/\.html?$/i.test(args[i + 1] ?? '') ? '--html=' : arg));
}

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

/** A parser for a command's flags, which throws instead of printing. */
export function parserOf(command: Command): Parser {
  const parser = new Parser(command.name).helpOption(false).allowExcessArguments().exitOverride();
  parser.configureOutput({ outputError: () => undefined });
  for (const [key, flag] of Object.entries(command.flags)) {
    for (const option of optionsOf(key, flag)) parser.addOption(option);
  }
  return parser;
}

function usageError(error: CommanderError, command: Command, commands: readonly Command[]): MtfError {
  const invocation = (each: Command): string => (each === commands[0] ? 'mtf-kit' : `mtf-kit ${each.name}`);
  const seeHelp = `See ${invocation(command)} --help.`;
  const unknown = /unknown option '([^=']*)/.exec(error.message)?.[1];
  if (unknown === undefined) {
    const [, name, value] = /(--[\w-]+) <(.*)>' argument missing/.exec(error.message) ?? [];
    return new MtfError('invalid-option', `${name ? `${name} needs a value, ${value}.` : error.message} ${seeHelp}`);
  }
  const owner = commands.find(({ flags }) => Object.keys(flags).some((key) => flagName(key) === unknown));
  const meant = GUESSES[unknown] ?? (owner ? undefined : /Did you mean (.*)\?/.exec(error.message)?.[1]);
  const hint = meant ? ` Did you mean ${meant}?` : owner ? ` It belongs to mtf-kit ${owner.name}.` : '';
  return new MtfError('unknown-option', `Unknown flag ${unknown}.${hint} ${seeHelp}`);
}

export function parseArguments(
  command: Command,
  args: readonly string[],
  commands: readonly Command[],
): { operands: string[]; flags: Values<Flags> } {
  try {
    const parser = parserOf(command).parse(args, { from: 'user' });
    return { operands: parser.args, flags: parser.opts() };
  } catch (error) {
    throw error instanceof CommanderError ? usageError(error, command, commands) : error;
  }
}
