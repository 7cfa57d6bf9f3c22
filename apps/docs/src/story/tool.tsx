import type { ReactElement, ReactNode } from 'react';
import './tool.css';

interface ToolProps {
  title: string;
  about: string;
  controls: ReactNode;
  children: ReactNode;
}

/** A whole page: controls at the side, and what they change beside them. */
export function Tool({ title, about, controls, children }: ToolProps): ReactElement {
  return (
    <div className="tool">
      <aside aria-label="Settings">
        <header>
          <h1>{title}</h1>
          <p className="note">{about}</p>
        </header>
        {controls}
      </aside>
      <main className="stack">{children}</main>
    </div>
  );
}

export function Card({ title, children }: { title: string; children: ReactNode }): ReactElement {
  return (
    <section className="card">
      <h2>{title}</h2>
      {children}
    </section>
  );
}

/** Headline figures. */
export function Tiles({ of }: { of: [name: string, value: ReactNode, unit?: string][] }): ReactElement {
  return (
    <dl className="tiles">
      {of.map(([name, value, unit]) => (
        <div key={name}>
          <dt>{name}</dt>
          <dd>
            {value} <small>{unit}</small>
          </dd>
        </div>
      ))}
    </dl>
  );
}
