#!/usr/bin/env node
import { dispatch } from './commands/dispatch.js';
import { COMMANDS } from './commands/commands.js';
import { EXIT } from './commands/command.js';
import { showError } from './output/messages.js';

// process.exit() would cut short whatever a pipe has not yet taken.
process.exitCode = await dispatch(COMMANDS, process.argv.slice(2)).catch((error: unknown) => {
  showError(error);
  return EXIT.badInput;
});
