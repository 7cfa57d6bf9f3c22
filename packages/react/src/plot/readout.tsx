import type { Figure, Overlay, Reading, ReadValue } from '@mtf-kit/plot';
import type { CSSProperties, ReactElement, ReactNode } from 'react';
import { PANEL } from '../ui/styles.js';
import { SCREEN_ONLY } from '../ui/use-screen-only.js';
import { placeReadout } from './readout-place.js';
import type { PlotWords } from './strings.js';

interface ReadoutProps {
  figure: Figure;
  reading: Reading;
  readout: NonNullable<Overlay['readout']>;
  words: PlotWords;
  /** Pixels at the top of the figure that a toolbar covers. */
  ceiling: number;
  tooltip: ((reading: Reading) => ReactNode) | undefined;
}

/** A small tile's own type is too small to read values in. */
const MIN_FONT_SIZE = 10;

// A page's own rules for tables must not reach the read-out, so it is a grid.
const NAME: CSSProperties = { overflow: 'hidden', textOverflow: 'ellipsis' };
const NUMBER: CSSProperties = { textAlign: 'end' };
const SWATCH: CSSProperties = { display: 'inline-block', width: 7, height: 7, borderRadius: 4, marginInlineEnd: 4 };

/** The values under the cursor, or a caller's own tooltip, where it hides least of the curves. */
export function Readout({ figure, reading, readout, words, ceiling, tooltip }: ReadoutProps): ReactElement | null {
  const content = tooltip ? tooltip(reading) : <Values {...{ reading, readout, words }} />;
  if (content == null || content === false) return null;
  const place = (box: HTMLElement | null): void => {
    if (!box) return;
    const size = { width: box.offsetWidth, height: box.offsetHeight };
    const [left, top] = placeReadout(figure, readout.at, reading.curve, size, ceiling);
    Object.assign(box.style, { left: `${left}px`, top: `${top}px` });
  };
  const style: CSSProperties = {
    // A caller's element brings its own look.
    ...((!tooltip || typeof content !== 'object') && {
      ...PANEL,
      padding: '3px 6px',
      fontSize: Math.max(MIN_FONT_SIZE, figure.fontSize - 1),
      lineHeight: 1.25,
      fontVariantNumeric: 'tabular-nums',
    }),
    position: 'absolute',
    width: 'max-content',
    maxWidth: figure.width - 2,
    zIndex: 1,
    textAlign: 'start',
    pointerEvents: 'none',
  };
  return (
    <div ref={place} className="mtf-readout" aria-hidden dir={figure.direction} style={style} {...SCREEN_ONLY}>
      {content}
    </div>
  );
}

function Values({ reading, readout, words }: Omit<ReadoutProps, 'figure' | 'ceiling' | 'tooltip'>): ReactElement {
  const { table, values, more } = readout;
  const rows = table?.rows ?? values.map((value) => ({ ...value, cells: [value] }));
  const columns = table?.columns ?? [];
  const weightOf = (cells: readonly (ReadValue | undefined)[]): CSSProperties => ({
    fontWeight: reading.values.length > 1 && cells.some((cell) => cell && cell.label === reading.curve) ? 700 : 400,
  });
  const grid = `minmax(0, auto) repeat(${columns.length || 1}, max-content)`;
  return (
    <div style={{ display: 'grid', gridTemplateColumns: grid, columnGap: 8, whiteSpace: 'nowrap' }}>
      <div style={{ fontWeight: 600, whiteSpace: 'normal', gridColumn: table ? undefined : '1 / -1' }}>
        <bdi>{reading.place}</bdi>
      </div>
      {columns.map((column, i) => (
        <div key={i} style={NUMBER}>
          {column}
        </div>
      ))}
      {rows.flatMap(({ name, color, cells }, row) => [
        <div key={row} style={{ ...NAME, ...weightOf(cells) }}>
          {color && <span style={{ ...SWATCH, background: color }} />}
          <bdi>{name}</bdi>
        </div>,
        ...cells.map((cell, column) => (
          <div
            key={`${row} ${column}`}
            style={{ ...NUMBER, ...weightOf([cell]), gridColumn: cells.length === 1 ? '2 / -1' : undefined }}
          >
            {cell?.failing && '✗ '}
            {cell?.doubtful && !cell.failing && '? '}
            <bdi>{cell?.text}</bdi>
          </div>
        )),
      ])}
      {more > 0 && <div style={{ gridColumn: '1 / -1' }}>{words.say('more', { count: more })}</div>}
    </div>
  );
}
