import { useState, type ReactElement } from 'react';
import api from 'virtual:api';
import type { ApiExport } from './api-types';
import { Doc, Members } from './members';

const ENTRIES = [...new Set(api.map(({ entry }) => entry))];

function mentions({ name, doc, members }: ApiExport, query: string): boolean {
  const texts = [name, doc, ...members.flatMap((member) => [member.name, member.doc])];
  return texts.some((text) => text.toLowerCase().includes(query.trim().toLowerCase()));
}

function Export({ entry, name, signature, doc, members }: ApiExport): ReactElement {
  return (
    <details>
      <summary>
        <code>{name}</code> <Doc text={doc} />
      </summary>
      <pre>{signature}</pre>
      {members.length > 0 && <Members of={name} entry={entry} />}
    </details>
  );
}

/** Every export of every entry, values before types. */
export function ApiReference(): ReactElement {
  const [query, setQuery] = useState('');
  const found = api
    .filter((each) => mentions(each, query))
    .sort((a, b) => Number(a.isType) - Number(b.isType) || a.name.localeCompare(b.name));
  return (
    <div className="reference sb-unstyled">
      <input
        type="search"
        aria-label="Filter the reference"
        placeholder="Filter by name or word, such as obscuration"
        value={query}
        onChange={({ target }) => setQuery(target.value)}
      />
      {found.length === 0 && <p className="note">Nothing mentions that.</p>}
      {ENTRIES.map((entry) => {
        const own = found.filter((each) => each.entry === entry);
        return (
          <section key={entry} hidden={own.length === 0}>
            <h2>mtf-kit/{entry}</h2>
            {own.map((each) => (
              <Export key={each.name} {...each} />
            ))}
          </section>
        );
      })}
    </div>
  );
}
