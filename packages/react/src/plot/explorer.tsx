import {
  drawOverlay,
  interpretGesture,
  readCursor,
  type Change,
  type Figure,
  type Reading,
  type View,
} from '@mtf-kit/plot';
import { useRef, useState, type KeyboardEvent, type ReactElement, type ReactNode } from 'react';
import { toElement } from './figure-svg.js';
import type { PlotProps } from './props.js';
import { Readout } from './readout.js';
import { FILL, over, UNSEEN } from './styles.js';
import { usePointers } from './use-pointers.js';
import { useSharedCursor } from './use-shared-cursor.js';

interface ExplorerProps extends Pick<PlotProps, 'link' | 'cursor' | 'onCursorChange'> {
  figure: Figure;
  onViewChange: (view: View | null) => void;
  /** The figure's picture. It is made by the parent, so a move of the cursor does not render it again. */
  children: ReactNode;
}

const KEYS = 'Arrow keys read values, plus and minus zoom, Shift and arrows pan, 0 resets';

function spoken({ place, values, curve }: Reading): string {
  const followed = values.find(({ label }) => label === curve) ?? values[0];
  return `${place}: ${followed ? `${followed.label} ${followed.text}` : 'no data'}`;
}

/** Puts a cursor and a zoom on a figure, for mouse, touch and keyboard. */
export function Explorer({
  figure,
  link,
  cursor: given,
  onCursorChange,
  onViewChange,
  children,
}: ExplorerProps): ReactElement {
  const stage = useRef<HTMLDivElement>(null);
  const keyTarget = useRef<HTMLDivElement>(null);
  const reported = useRef('null');
  const [shared, setShared] = useSharedCursor(link);
  const [selection, setSelection] = useState<Change['selection']>();
  const [announcement, setAnnouncement] = useState('');
  const cursor = given === undefined ? shared : given;
  const reading = readCursor(figure, cursor);
  const { nodes, readout } = drawOverlay(figure, reading, selection);

  const apply = ({ cursor: moved, view, selection: box }: Change = {}): void => {
    if (box !== undefined) setSelection(box);
    if (view || (view === null && figure.plane?.zoomed)) onViewChange(view);
    if (moved === undefined) return;
    const [next, place] = [readCursor(figure, moved), JSON.stringify(moved)];
    // Most moves of a pointer stay on one sample.
    if (place === reported.current && JSON.stringify(next) === JSON.stringify(moved && reading)) return;
    reported.current = place;
    setShared(moved);
    onCursorChange?.(next);
  };
  const pointers = usePointers(stage, figure, apply);

  const onKeyDown = (event: KeyboardEvent): void => {
    if (event.ctrlKey || event.metaKey || event.altKey) return;
    const change = interpretGesture(figure, { type: 'key', key: event.key, shift: event.shiftKey, cursor });
    if (!change) return;
    event.preventDefault();
    apply(change);
    // Only keys are announced: a linked cursor would have every plot on the page speak at once.
    const next = readCursor(figure, change.cursor);
    setAnnouncement(next ? spoken(next) : '');
  };

  const { width, height, plane } = figure;
  return (
    <div
      ref={stage}
      {...pointers}
      onMouseDown={(event) => {
        // The browser would select text, and give the focus to nothing.
        event.preventDefault();
        keyTarget.current?.focus({ preventScroll: true });
      }}
      // Until there is a zoom to pan, a finger that moves up or down scrolls the page.
      style={{ ...FILL, touchAction: plane?.zoomed ? 'none' : 'pan-y', cursor: reading ? 'crosshair' : undefined }}
    >
      {children}
      {nodes.length > 0 &&
        toElement(
          { tag: 'svg', attributes: { class: 'mtf-cursor', width, height, 'aria-hidden': 'true' }, children: nodes },
          { style: { ...FILL, pointerEvents: 'none' } },
        )}
      {plane && (
        <div
          ref={keyTarget}
          role="application"
          tabIndex={0}
          aria-label={`${figure.grid?.label || plane.y.label} plot. ${KEYS}`}
          onKeyDown={onKeyDown}
          onBlur={() => apply({ cursor: null })}
          style={{ ...over(plane.frame, figure), pointerEvents: 'none' }}
        />
      )}
      {reading && readout && <Readout figure={figure} reading={reading} readout={readout} />}
      <div aria-live="polite" style={UNSEEN}>
        {announcement}
      </div>
    </div>
  );
}
