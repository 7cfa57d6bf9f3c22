import type { ReactElement } from 'react';
import { findExport } from './find-export';
import './reference.css';

/** A doc comment, with what it puts in backticks set as code. */
export function Doc({ text }: { text: string }): ReactElement {
  return <>{text.split('`').map((part, k) => (k % 2 ? <code key={k}>{part}</code> : part))}</>;
}

/** The members of an exported type. */
export function Members({ of, entry }: { of: string; entry?: string }): ReactElement {
  return (
    <table className="members sb-unstyled" aria-label={of}>
      <tbody>
        {findExport(of, entry).members.map(({ name, optional, type, choices, doc }) => (
          <tr key={name}>
            <th scope="row">
              <code>{optional ? `${name}?` : name}</code>
            </th>
            <td>
              <code className="type">{choices?.map((choice) => `'${choice}'`).join(' | ') ?? type}</code>
              <div>
                <Doc text={doc} />
              </div>
            </td>
          </tr>
        ))}
      </tbody>
    </table>
  );
}
