import type { CSSProperties } from 'react';

// Inline styles, so that there is no stylesheet to import.

export const FILL: CSSProperties = { position: 'absolute', inset: 0 };

/** Read by screen readers, and not seen. */
export const UNSEEN: CSSProperties = {
  position: 'absolute',
  top: 0,
  left: 0,
  width: 1,
  height: 1,
  overflow: 'hidden',
  clipPath: 'inset(50%)',
  whiteSpace: 'nowrap',
};

/** A button with nothing of the browser's or the page's look but the focus ring. */
export const PLAIN_BUTTON: CSSProperties = {
  margin: 0,
  padding: 0,
  border: 0,
  borderRadius: 4,
  minWidth: 0,
  minHeight: 0,
  background: 'none',
  boxShadow: 'none',
  color: 'inherit',
  font: 'inherit',
  cursor: 'pointer',
};

export const LINK_BUTTON: CSSProperties = {
  ...PLAIN_BUTTON,
  minHeight: 24,
  textAlign: 'start',
  textDecoration: 'underline',
};

/** A panel has both of its own colours, since the page's background cannot be known. */
export const PANEL: CSSProperties = {
  boxSizing: 'border-box',
  padding: '4px 8px',
  borderRadius: 4,
  background: 'var(--mtf-readout-background, #20242c)',
  color: 'var(--mtf-readout-text, #fff)',
  boxShadow: '0 0 0 1px #8886',
};

/** Lays an element over a box of a figure, also while the figure is scaled to fit. */
export function over(
  box: { x: number; y: number; width: number; height: number },
  figure: { width: number; height: number },
): CSSProperties {
  const percent = (part: number, whole: number): string => `${((100 * part) / whole).toFixed(3)}%`;
  return {
    position: 'absolute',
    left: percent(box.x, figure.width),
    top: percent(box.y, figure.height),
    width: percent(box.width, figure.width),
    height: percent(box.height, figure.height),
  };
}
