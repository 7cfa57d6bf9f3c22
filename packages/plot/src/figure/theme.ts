import { node, translate, type SvgNode } from './node.js';

// Colours are CSS variables with fallbacks. A page can set them; a file gets the fallbacks.

export const INK = 'var(--mtf-text, currentColor)';
export const GRID = 'var(--mtf-grid, currentColor)';
export const BACKGROUND = 'var(--mtf-background, none)';
export const PASS = 'var(--mtf-pass, #009e73)';
export const FAIL = 'var(--mtf-fail, #e0382c)';
/** Of an ideal curve. It has a contrast of at least 3 to 1 on a white page and on a black one. */
export const QUIET = 'var(--mtf-ideal, #8b8f96)';
export const CAUTION = '#e69f00';

/**
 * Okabe and Ito's colours for colour-blind readers. Their yellow and black would vanish on a light and on a dark page,
 * so a brown and a violet stand in for them.
 */
const PALETTE = ['#0072b2', '#d55e00', '#009e73', '#cc79a7', '#e69f00', '#56b4e9', '#8c613c', '#7c3aed'];

export const PALETTE_SIZE = 8;

export function paletteColor(index: number): string {
  return `var(--mtf-color-${index + 1}, ${PALETTE[index]})`;
}

/** The sign of a warning, 12 pixels wide about a point unless it is scaled. */
export function cautionSign(x: number, y: number, scale = 1): SvgNode {
  return node('path', {
    class: 'mtf-caution',
    d: 'M-6,5L0,-6L6,5ZM-0.7,-2.5v4h1.4v-4ZM-0.7,2.5v1.4h1.4v-1.4Z',
    transform: `${translate(x, y)} scale(${scale.toFixed(2)})`,
    fill: CAUTION,
    'fill-rule': 'evenodd',
  });
}

/** A tick in a disc or a cross in a square, as large as a caution sign. The shapes differ as well as the colours. */
export function verdictSign(pass: boolean, x: number, y: number, scale = 1): SvgNode {
  return node('g', { transform: `${translate(x, y)} scale(${scale.toFixed(2)})` }, [
    node('rect', { x: -6, y: -6, width: 12, height: 12, rx: pass ? 6 : 1, fill: pass ? PASS : FAIL }),
    node('path', {
      d: pass ? 'M-3,0.2L-1,2.4L3,-2.4' : 'M-3,-3L3,3M3,-3L-3,3',
      fill: 'none',
      stroke: '#fff',
      'stroke-width': 1.6,
    }),
  ]);
}

/** A white line with a dark edge, which shows on every colour of a map. */
export function outlined(d: string, { color = '#fff', dash = '', width = 1 } = {}): SvgNode[] {
  const line = { d, fill: 'none', 'stroke-dasharray': dash || undefined, 'stroke-linejoin': 'round' };
  return [
    node('path', { ...line, stroke: '#000', 'stroke-opacity': 0.45, 'stroke-width': width + 2 }),
    node('path', { ...line, stroke: color, 'stroke-width': width }),
  ];
}
