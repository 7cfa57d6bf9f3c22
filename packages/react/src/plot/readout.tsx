import type { Figure, Overlay, Reading } from '@mtf-kit/plot';
import type { CSSProperties, ReactElement } from 'react';
import { PANEL } from './styles.js';

interface ReadoutProps {
  figure: Figure;
  reading: Reading;
  readout: NonNullable<Overlay['readout']>;
}

/** From the cursor, in pixels. */
const OFFSET = 10;
/** A small tile's own type is too small to read values in. */
const MIN_FONT_SIZE = 10;
const ROW: CSSProperties = { display: 'flex', alignItems: 'center', gap: 6 };
const LABEL: CSSProperties = { flex: 1, overflow: 'hidden', textOverflow: 'ellipsis', marginRight: 6 };

/** The values under the cursor, on whichever side of it has more room. */
export function Readout({ figure, reading, readout: { at, values, more } }: ReadoutProps): ReactElement {
  const [x, y] = at;
  const { width, height } = figure;
  const fontSize = Math.max(MIN_FONT_SIZE, figure.fontSize);
  const tall = (values.length + (more ? 2 : 1)) * 1.4 * fontSize + 8;
  const isOnLeft = x < width / 2;
  // A narrow plot has no room beside the cursor, so there the read-out keeps to the far edge.
  const isNarrow = width < 34 * fontSize;
  const inset = isNarrow ? 1 : Math.min(x, width - x) + OFFSET;
  const style: CSSProperties = {
    ...PANEL,
    position: 'absolute',
    [isOnLeft === isNarrow ? 'right' : 'left']: inset,
    top: Math.max(0, y - OFFSET - tall >= 0 ? y - OFFSET - tall : Math.min(y + OFFSET, height - tall)),
    maxWidth: width - inset - 1,
    zIndex: 1,
    fontSize,
    lineHeight: 1.4,
    fontVariantNumeric: 'tabular-nums',
    textAlign: 'left',
    whiteSpace: 'nowrap',
    pointerEvents: 'none',
  };
  return (
    <div className="mtf-readout" aria-hidden style={style}>
      <div style={{ fontWeight: 600, whiteSpace: 'normal' }}>{reading.place}</div>
      {values.map(({ label, text, color }) => (
        <div key={label} style={{ ...ROW, fontWeight: label === reading.curve && values.length > 1 ? 600 : 400 }}>
          {color && <span style={{ flex: 'none', width: 8, height: 8, borderRadius: 4, background: color }} />}
          <span style={LABEL}>{label}</span> <span>{text}</span>
        </div>
      ))}
      {more > 0 && <div>+{more} more</div>}
    </div>
  );
}
