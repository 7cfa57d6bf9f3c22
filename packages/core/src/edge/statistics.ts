export * from './numerics/statistics.js';
