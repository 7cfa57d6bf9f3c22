import { interpretGesture, type Figure, type View } from '@mtf-kit/plot';
import type { CSSProperties, ReactElement } from 'react';
import type { ExportFormat } from './props.js';
import { PLAIN_BUTTON } from './styles.js';

export const TOOLBAR_HEIGHT = 24;
/** In pixels. A narrower plot shows the zoom buttons while it is zoomed, and otherwise those for export. */
const FULL_WIDTH = 220;

interface ToolbarProps {
  figure: Figure;
  /** Left out where the plot cannot zoom. */
  onViewChange?: (view: View | null) => void;
  onSave: (format: ExportFormat) => void;
}

const BAR: CSSProperties = { position: 'absolute', top: 0, right: 14, display: 'flex', fontSize: 11, lineHeight: 1 };
const BUTTON: CSSProperties = { ...PLAIN_BUTTON, minWidth: 24, height: TOOLBAR_HEIGHT, padding: '0 5px' };

export function Toolbar({ figure, onViewChange, onSave }: ToolbarProps): ReactElement {
  const zoomButton = (text: string, label: string, key: string): ReactElement => {
    const view = interpretGesture(figure, { type: 'key', key })?.view ?? null;
    // A disabled button would drop the focus of the reader who has just pressed it.
    const isIdle = !view && !figure.plane?.zoomed;
    return (
      <button
        type="button"
        aria-label={label}
        title={key === '+' ? `${label} (or drag a box, pinch, or Ctrl + wheel)` : label}
        aria-disabled={isIdle}
        onClick={() => isIdle || onViewChange?.(view)}
        style={{
          ...BUTTON,
          ...(text.length === 1 && { fontSize: 15 }),
          ...(isIdle && { opacity: 0.4, cursor: 'default' }),
        }}
      >
        {text}
      </button>
    );
  };
  const isWide = figure.width >= FULL_WIDTH;
  const showsZoom = onViewChange && (isWide || figure.plane?.zoomed);
  const formats: ExportFormat[] = isWide || !showsZoom ? ['svg', 'png', 'csv'] : [];
  return (
    <div className="mtf-toolbar" role="group" aria-label="Plot tools" style={BAR}>
      {showsZoom && (
        <>
          {zoomButton('+', 'Zoom in', '+')}
          {zoomButton('−', 'Zoom out', '-')}
          {zoomButton('Reset', 'Reset zoom', '0')}
          {isWide && <span style={{ margin: 6, borderLeft: '1px solid', opacity: 0.3 }} />}
        </>
      )}
      {formats.map((format) => {
        const name = format.toUpperCase();
        return (
          <button
            key={format}
            type="button"
            aria-label={`Export ${name}`}
            title={`Export ${name}`}
            onClick={() => onSave(format)}
            style={BUTTON}
          >
            {name}
          </button>
        );
      })}
    </div>
  );
}
