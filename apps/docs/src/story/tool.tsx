import type { ReactElement, ReactNode } from 'react';
import { Code } from './code';
import { forUsers } from './source';
import './tool.css';

interface ToolProps {
  title: string;
  about: string;
  controls: ReactNode;
  /** A module that does what the tool does. It is shown with the files of ours that it imports. */
  code: string;
  children: ReactNode;
}

/** A whole page: controls at the side, and beside them what they change and its code. */
export function Tool({ title, about, controls, code, children }: ToolProps): ReactElement {
  return (
    <div className="tool">
      <aside aria-label="Settings">
        <header>
          <h1>{title}</h1>
          <p className="note">{about}</p>
        </header>
        {controls}
      </aside>
      <main className="stack">
        {children}
        <Card title="The code">
          <Code text={forUsers(code)} />
        </Card>
      </main>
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
