import { check } from './check/check.js';
import type { Command } from './command/command.js';
import { compare } from './compare/compare.js';
import { edge } from './edge/edge.js';
import { lens } from './lens/lens.js';
import { read } from './read/read.js';
import { tolerance } from './tolerance/tolerance.js';

/** The first is the one that runs when none is named. */
export const COMMANDS: readonly Command[] = [read, edge, lens, tolerance, compare, check];
