// Colours are CSS variables with fallbacks. A page can set them; a file gets the fallbacks.

export const INK = 'var(--mtf-text, currentColor)';
export const GRID = 'var(--mtf-grid, currentColor)';
export const BACKGROUND = 'var(--mtf-background, none)';
export const PASS = 'var(--mtf-pass, #009e73)';
export const FAIL = 'var(--mtf-fail, #e0382c)';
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
