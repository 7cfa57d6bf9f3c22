import type { ReactElement } from 'react';
import type { Unit } from '../simulated/production-lot';
import './unit-grid.css';

interface UnitGridProps {
  lot: Unit[];
  verdicts: boolean[];
  selected: number;
  onSelect: (index: number) => void;
}

export function UnitGrid({ lot, verdicts, selected, onSelect }: UnitGridProps): ReactElement {
  return (
    <div className="unit-grid" role="group" aria-label="Units">
      {lot.map(({ serial }, k) => (
        <button
          key={serial}
          className={verdicts[k] ? 'pass' : 'fail'}
          aria-label={`Unit ${serial}, ${verdicts[k] ? 'passed' : 'failed'}`}
          aria-pressed={k === selected}
          onClick={() => onSelect(k)}
        >
          {verdicts[k] ? '✓' : '✕'} {serial}
        </button>
      ))}
    </div>
  );
}
