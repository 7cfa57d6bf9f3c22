import { Help } from 'commander';
import type { Command } from './command.js';
import { parserOf } from './parser.js';

const WIDEST = 110;
const FOOTER =
  'Results go to standard output, and warnings and progress to standard error. A FILE of - is standard input. ' +
  'Exit status: 0 done, 1 a specification not met, 2 bad input.';

/** A command's help. That of the default command also lists the others. */
export function helpText(command: Command, commands: readonly Command[]): string {
  const help = new Help();
  const width = Math.min(process.stdout.columns || WIDEST, WIDEST);
  help.prepareContext({ helpWidth: width });
  const section = (heading: string, items: readonly (readonly [string, string])[], least = 0): string => {
    const termWidth = Math.max(least, ...items.map(([term]) => term.length));
    return [heading, ...items.map(([term, text]) => help.formatItem(term, termWidth, text, help))].join('\n');
  };

  const isDefault = command === commands[0];
  const usage = (each: Command): string => `mtf-kit ${each === commands[0] ? '' : `${each.name} `}${each.operands}`;
  const others: [string, string][] = [
    ...commands.map((each): [string, string] => [usage(each), each.summary]),
    ['mtf-kit COMMAND --help', "a command's flags and examples"],
    ['mtf-kit --version', 'the version'],
  ];
  const examples = command.examples.map(([args, effect]) => `  ${`mtf-kit ${args}`.trim()}\n      ${effect}`);
  const { options } = parserOf(command);
  const term = (flags: string): string => flags.replace(/[<>]/g, '');
  const flagWidth = Math.max(...options.map(({ flags }) => term(flags).length));
  const groups = [...new Set(options.map((option) => option.helpGroupHeading ?? ''))].map((heading) => {
    const members = options.filter((option) => option.helpGroupHeading === heading);
    return section(
      heading,
      members.map(({ flags, description }) => [term(flags), description]),
      flagWidth,
    );
  });

  const sections = [
    `Usage: ${usage(command)} [flags]`,
    help.boxWrap(command.description, width),
    ...(isDefault ? [section('Commands:', others)] : []),
    ['Examples:', ...examples].join('\n'),
    ...groups,
    help.boxWrap(FOOTER, width),
  ];
  return `${sections.join('\n\n')}\n`;
}
