import type { Dispersion } from './dispersion.js';
import { GLASS_TABLE } from './table.js';

/** A glass from the built-in table. */
export interface FoundGlass {
  glass: Dispersion & { name: string };
  /** 'SCHOTT', 'OHARA', …, or 'OTHER' for crystals and plastics. */
  maker: string;
  /** Whether another name, or a maker that was not asked for, stood in. */
  substitute: boolean;
}

/** Other names that Zemax's own catalogues give to the same material. */
const SYNONYMS = new Map([['SILICA', 'F_SILICA']]);

/**
 * Looks a glass up among `makers`, then by the name of its lead-free successor there (N-BK7 for BK7), and only then
 * among the other makers, since short names such as F2 and SK16 differ between them.
 */
export function findGlass(name: string, makers: readonly string[] = ['SCHOTT']): FoundGlass | undefined {
  const wanted = name.toUpperCase();
  const all = Object.keys(GLASS_TABLE);
  // A catalogue's name may carry its date, as in OHARA_2021.
  const asked = makers.flatMap((maker) => all.filter((known) => maker.toUpperCase().startsWith(known)));
  const searches = [
    { name: wanted, among: [...asked, 'OTHER'], substitute: false },
    { name: `N-${wanted}`, among: asked, substitute: true },
    { name: SYNONYMS.get(wanted) ?? wanted, among: all, substitute: true },
  ];
  for (const { name, among, substitute } of searches) {
    for (const maker of among) {
      const glass = rowOf(maker, name);
      if (glass) return { glass, maker, substitute };
    }
  }
  return undefined;
}

function rowOf(maker: string, name: string): FoundGlass['glass'] | undefined {
  const rows = GLASS_TABLE[maker];
  const start = /^\S+$/.test(name) ? rows.indexOf(`\n${name} `) + 1 : 0;
  if (start === 0) return undefined;
  const [, formula, ...numbers] = rows.slice(start, rows.indexOf('\n', start)).split(' #')[0].split(' ');
  const [shortest, longest, ...coefficients] = numbers.map(Number);
  return { name, formula: formula as Dispersion['formula'], coefficients, range: [shortest, longest] };
}
