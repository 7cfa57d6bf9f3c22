import { useEffect, useState, type CSSProperties, type ReactElement } from 'react';
import { FILL, PANEL } from './styles.js';

interface StatusProps {
  error: Error | undefined;
  loading: boolean;
  hasFigure: boolean;
  emptyText: string;
}

/** In ms. A result that comes sooner, as each does while a slider is dragged, would only make the note flicker. */
const PATIENCE = 400;

const CENTRED: CSSProperties = {
  ...FILL,
  display: 'flex',
  alignItems: 'center',
  justifyContent: 'center',
  padding: 12,
  fontSize: 13,
  overflowWrap: 'anywhere',
  pointerEvents: 'none',
};
const ALERT: CSSProperties = {
  ...PANEL,
  maxWidth: 480,
  padding: '8px 12px',
  borderLeft: '4px solid var(--mtf-fail, #e0382c)',
  pointerEvents: 'auto',
};

function Updating(): ReactElement {
  const [isLate, setLate] = useState(false);
  useEffect(() => {
    const timer = setTimeout(() => setLate(true), PATIENCE);
    return () => clearTimeout(timer);
  }, []);
  return (
    <div role="status" style={{ position: 'absolute', top: 0, left: 6, fontSize: 11, lineHeight: '24px' }}>
      {isLate && 'Updating…'}
    </div>
  );
}

/** Says why there is no plot, or why the one on screen is out of date. */
export function Status({ error, loading, hasFigure, emptyText }: StatusProps): ReactElement | null {
  if (error) {
    return (
      <div style={CENTRED}>
        <div role="alert" style={ALERT}>
          {error.message}
        </div>
      </div>
    );
  }
  if (hasFigure) return loading ? <Updating /> : null;
  return (
    <div role="status" style={{ ...CENTRED, border: '1px dashed #8888', borderRadius: 4 }}>
      {loading ? 'Loading…' : emptyText}
    </div>
  );
}
