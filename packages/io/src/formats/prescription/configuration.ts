import { invalidOption, type MtfWarning } from '@mtf-kit/core';
import { invalidFile, unsupportedFile } from '../../decode/input/errors.js';
import type { Reading } from '../../options/reading.js';
import { numberAt, numberOr, type Entry } from './entries.js';
import { lineOf, type Section, type Sections } from './sections.js';
import { APERTURE_KEYWORDS } from './system-data.js';

/** Operands that replace a word of a surface's entry. */
const SURFACE_OPERANDS = new Map([
  ['THIC', { key: 'DISZ', word: 0 }],
  ['CRVT', { key: 'CURV', word: 0 }],
  ['CONN', { key: 'CONI', word: 0 }],
  ['SDIA', { key: 'DIAM', word: 0 }],
  ['MIND', { key: 'GLAS', word: 3 }],
  ['MABB', { key: 'GLAS', word: 4 }],
  ['MDPG', { key: 'GLAS', word: 5 }],
]);
/** Operands that replace one field's item of a list. */
const FIELD_OPERANDS = new Map(
  Object.entries({ XFIE: 'XFLN', YFIE: 'YFLN', FVDX: 'VDXN', FVDY: 'VDYN', FVCX: 'VCXN', FVCY: 'VCYN', FVAN: 'VANN' }),
);
/** Comments, weights in the merit function, coatings and margins, none of which moves a ray. */
const IDLE_OPERANDS = new Set(['MOFF', 'CWGT', 'LTTL', 'MCOM', 'FLWT', 'COTN', 'CHZN', 'MCSD', 'CONF']);
/** Solves on thicknesses and parameters. */
const SOLVES = ['MAZH', 'CHZH', 'PZUP', 'PPAR', 'TCOM', 'TOLE', 'ETVA', 'OPDZ'];

/**
 * Rewrites the sections for the configuration that was asked for. The surfaces as saved are those of the saved
 * configuration, so that one needs no rewriting.
 */
export function applyConfiguration(sections: Sections, reading: Reading): MtfWarning[] {
  const entry = sections.system.get('MNUM');
  const [count, saved] = [numberOr(entry, 0, 1), numberOr(entry, 1, 1)];
  const message = `The lens has ${count} configurations, and was taken in number ${saved}, as saved.`;
  const wanted = count > 1 ? reading.assume('configuration', saved, message) : (reading.use('configuration') ?? saved);
  if (wanted === saved) return [];
  if (wanted > count)
    throw invalidOption('configuration', wanted, count > 1 ? `from 1 to ${count}` : '1, the only one in the file');

  const rows = sections.operands.filter(
    ({ keyword, words }) => !IDLE_OPERANDS.has(keyword) && words[1] === String(wanted),
  );
  if (rows.length === 0 && sections.operands.every(({ words }) => words[1] !== String(wanted))) {
    throw invalidFile(`MNUM promises ${count} configurations, but number ${wanted} has no data.`, entry?.line);
  }
  for (const row of rows) applyOperand(sections, row);
  return applySolves(sections.surfaces);
}

function applyOperand({ system, surfaces }: Sections, row: Entry): void {
  const { keyword, words, line } = row;
  const index = numberAt(row, 0);
  const put = (section: Section, key: string, word: number): void => {
    const old = section.get(key)?.words ?? [];
    const filled = Array.from({ length: Math.max(old.length, word + 1) }, (_, k) =>
      k === word ? words[2] : (old[k] ?? '0'),
    );
    section.set(key, { keyword, words: filled, line });
  };
  const surface = (): Section => {
    if (surfaces[index]) return surfaces[index];
    throw invalidFile(`${keyword} is for surface ${index}, which the lens does not have.`, line);
  };
  const onSurface = SURFACE_OPERANDS.get(keyword);
  const list = FIELD_OPERANDS.get(keyword);
  if (onSurface) put(surface(), onSurface.key, onSurface.word);
  else if (list && system.get(list)?.words[index - 1] !== undefined) put(system, list, index - 1);
  else if (keyword === 'APER') put(system, APERTURE_KEYWORDS.find((key) => system.has(key)) ?? 'ENPD', 0);
  else if (keyword === 'WAVE' || keyword === 'WLWT') put(system, `WAVM ${index}`, keyword === 'WAVE' ? 1 : 2);
  else if (keyword === 'PRWV') put(system, 'PWAV', 0);
  else if (keyword === 'PRAM') put(surface(), `PARM ${numberAt(row, 4)}`, 1);
  else if (/^PAR[1-8]$/.test(keyword)) put(surface(), `PARM ${keyword[3]}`, 1);
  else if (keyword === 'GLSS') {
    const name = words[2]?.replaceAll('"', '');
    if (name) surface().set('GLAS', { keyword, words: [name], line });
    else surface().delete('GLAS');
  } else {
    const message = `The configuration operand ${keyword} is not supported, so only the saved configuration can be read.`;
    throw unsupportedFile(message, line, { option: 'configuration' });
  }
}

/** Solved values are saved for one configuration only. The two common solves are worked out again, and others warn. */
function applySolves(surfaces: readonly Section[]): MtfWarning[] {
  const stale: string[] = [];
  surfaces.forEach((surface, k) => {
    const [pickup, focus] = [surface.get('PZUP'), surface.get('MAZH')];
    const source = pickup && surfaces[numberAt(pickup, 0)]?.get('DISZ');
    if (pickup && source && numberOr(pickup, 3, 0) === 0) {
      const thickness = numberAt(source, 0) * numberOr(pickup, 1, 1) + numberOr(pickup, 2, 0);
      surface.set('DISZ', { ...pickup, words: [String(thickness)] });
    } else if (focus && k === surfaces.length - 2 && numberAt(focus, 0) === 0 && numberOr(focus, 1, 0) === 0) {
      surface.set('DISZ', { ...focus, words: ['FOCUS'] });
    } else if (SOLVES.some((key) => surface.has(key)) || Number(surface.get('CURV')?.words[1]) > 1) {
      stale.push(`${k} (line ${lineOf(surface)})`);
    }
  });
  if (stale.length === 0) return [];
  const message = `The solves on surface ${stale.join(', ')} keep their values from the saved configuration, which may not suit this one.`;
  return [{ code: 'stale-solve', message }];
}
