import api from 'virtual:api';
import type { ApiExport } from './api-types';

/** Two entries may export the same name, and `entry` then says which. */
export function findExport(name: string, entry?: string): ApiExport {
  const found = api.find((each) => each.name === name && each.entry === (entry ?? each.entry));
  if (!found) throw new Error(`No package exports ${name}.`);
  return found;
}
