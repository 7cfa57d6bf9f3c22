export { computeBatch, type BatchOptions, type BatchResult } from './compute-batch.js';
export type { Progress } from './lens-pool.js';
export type { NamedLens } from './lens-groups.js';
export { monteCarlo, type MonteCarloOptions, type MonteCarloResult } from './monte-carlo.js';
export type { Tolerances } from './perturb.js';
export type { Yield } from './yield.js';
