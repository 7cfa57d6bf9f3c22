import type { Flags, Values } from '../flags/flag.js';
import type { ExitStatus } from '../output/output.js';

export interface Command<F extends Flags = Flags> {
  name: string;
  /** As the help shows them, such as 'FILE...'. */
  operands: string;
  /** One line, for the list of commands. */
  summary: string;
  /** A paragraph, for the command's own help. */
  description: string;
  flags: F;
  /** Arguments, and what they do. */
  examples: readonly (readonly [args: string, effect: string])[];
  run(operands: string[], flags: Values<F>): Promise<ExitStatus>;
}

/** Gives `run` the types of the command's own flags. */
export function defineCommand<F extends Flags>(command: Command<F>): Command {
  return command as unknown as Command;
}
