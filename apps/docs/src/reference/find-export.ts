import api from 'virtual:api';
import type { ApiExport } from './api-types';

export function findExport(name: string): ApiExport {
  const found = api.find((each) => each.name === name);
  if (!found) throw new Error(`No package exports ${name}.`);
  return found;
}
