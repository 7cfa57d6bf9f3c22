#!/usr/bin/env node
import { dispatch } from './command/dispatch.js';
import { COMMANDS } from './commands.js';
import { EXIT } from './command/command.js';
import { showError } from './terminal/messages.js';

// process.exit() would cut short whatever a pipe has not yet taken.
process.exitCode = await dispatch(COMMANDS, process.argv.slice(2)).catch((error: unknown) => {
  showError(error);
  return EXIT.badInput;
});
