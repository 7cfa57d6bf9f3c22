export * from './image/errors.js';
