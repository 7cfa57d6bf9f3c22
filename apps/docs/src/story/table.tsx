import type { ReactElement, ReactNode } from 'react';

interface TableProps {
  head?: ReactNode[];
  /** Each starts with its heading. A number is shown to four digits, and a missing one as a dash. */
  rows: ReactNode[][];
}

export function figure(value: number | undefined, digits = 4): string {
  if (value === undefined || Number.isNaN(value)) return '–';
  const rounded = Math.abs(value) < 1e-9 ? 0 : Number(value.toPrecision(digits));
  return String(rounded).replace(/^-/, '−');
}

export function Table({ head, rows }: TableProps): ReactElement {
  const show = (cell: ReactNode): ReactNode => (typeof cell === 'number' || cell === undefined ? figure(cell) : cell);
  return (
    <div style={{ overflowX: 'auto' }}>
      <table className="numbers">
        {head && (
          <thead>
            <tr>
              {head.map((cell, k) => (
                <th key={k} scope="col">
                  {cell}
                </th>
              ))}
            </tr>
          </thead>
        )}
        <tbody>
          {rows.map(([name, ...cells], row) => (
            <tr key={row}>
              <th scope="row">{show(name)}</th>
              {cells.map((cell, k) => (
                <td key={k}>{show(cell)}</td>
              ))}
            </tr>
          ))}
        </tbody>
      </table>
    </div>
  );
}
