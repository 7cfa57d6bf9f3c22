import { MtfError } from '../../model/mtf-error.js';

const CURE = 'Choose a region (roi) with one slanted edge and an even tone on each side of it.';

export function noEdge(reason: string): MtfError {
  return new MtfError('no-edge', `There is no edge in the region: ${reason}. ${CURE}`, { option: 'roi' });
}

export function multipleEdges(reason: string): MtfError {
  const message = `There is more than one edge in the region: ${reason}. ${CURE}`;
  return new MtfError('multiple-edges', message, { option: 'roi' });
}

/** Whether an error says that a region cannot be measured, as against bad input or a fault of ours. */
export function isRegionError(error: unknown): error is MtfError {
  return error instanceof MtfError && (error.code === 'no-edge' || error.code === 'multiple-edges');
}
