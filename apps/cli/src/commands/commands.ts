import { check } from './check.js';
import type { Command } from './command.js';
import { compare } from './compare.js';
import { edge } from './edge.js';
import { lens } from './lens/lens.js';
import { read } from './read.js';
import { tolerance } from './tolerance/tolerance.js';

/** The first is the one that runs when none is named. */
export const COMMANDS: readonly Command[] = [read, edge, lens, tolerance, compare, check];
