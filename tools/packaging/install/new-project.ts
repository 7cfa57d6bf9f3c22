import { afterAll, beforeAll } from 'vitest';
import { Consumer } from '../consumer.js';

/** Exact, so that another project's release cannot fail our checks. */
export const REACT_18 = ['react@18.3.1', 'react-dom@18.3.1', '@types/react@18.3.12', '@types/react-dom@18.3.1'];
export const REACT_19 = ['react@19.3.1', 'react-dom@19.3.1', '@types/react@19.3.4', '@types/react-dom@19.3.0'];

/** Gives the tests of a suite an empty project into which npm has installed these packages. */
export function newProject(packages: string[]): () => Consumer {
  let consumer: Consumer;
  beforeAll(async () => {
    consumer = new Consumer();
    await consumer.run('npm', ['install', ...packages]);
  });
  afterAll(() => consumer.remove());
  return () => consumer;
}
