import type { CSSProperties, ReactElement } from 'react';

const BORDERS = { warning: '#e69f00', error: 'var(--mtf-fail, #e0382c)', plain: '#8888' };
const LIST: CSSProperties = { margin: 0, padding: 0, listStyle: 'none', display: 'grid', gap: 2 };

interface NotesProps {
  title: string;
  className: string;
  tone?: keyof typeof BORDERS;
  notes: readonly string[];
}

/** A titled list of sentences beside a coloured rule, or nothing where there are none. */
export function Notes({ title, className, tone = 'plain', notes }: NotesProps): ReactElement | null {
  if (notes.length === 0) return null;
  const style: CSSProperties = {
    paddingInlineStart: 8,
    borderInlineStart: `3px solid ${BORDERS[tone]}`,
    fontSize: '0.85em',
    overflowWrap: 'anywhere',
    breakInside: 'avoid',
  };
  return (
    <div className={className} role={tone === 'error' ? 'alert' : 'group'} aria-label={title} style={style}>
      <div style={{ fontWeight: 600 }}>{title}</div>
      <ul style={LIST}>
        {notes.map((note, i) => (
          <li key={i}>
            <bdi>{note}</bdi>
          </li>
        ))}
      </ul>
    </div>
  );
}
