#!/usr/bin/env node
import { run } from './program.js';

// process.exit() would cut short whatever a pipe has not yet taken.
process.exitCode = await run(process.argv.slice(2));
