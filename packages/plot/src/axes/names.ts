import { formatUnit } from '../figure/numbers.js';

const NAMES: Record<string, string> = {
  frequency: 'Spatial frequency',
  focus: 'Focus shift',
  field: 'Field',
  position: 'Position',
  psf: 'Intensity',
  lsf: 'Line spread',
  esf: 'Edge spread',
  ptf: 'Phase',
};

/** An axis label from what a curve's `axis` or `quantity` says, as in 'Spatial frequency (cy/mm)' or 'MTF50'. */
export function axisLabel(name: string, unit = ''): string {
  const words = name.replace(/[-_]/g, ' ').replace(/^((mtf|sfr|otf)\w*|.)/, (start) => start.toUpperCase());
  return withUnit(Object.hasOwn(NAMES, name) ? NAMES[name] : words, unit);
}

export function withUnit(label: string, unit: string): string {
  return unit ? `${label} (${formatUnit(unit)})` : label;
}

/** Whether values of this quantity are a modulation, which runs from 0 to 1. */
export function isModulation(quantity = 'mtf'): boolean {
  return quantity === 'mtf' || quantity === 'sfr';
}
