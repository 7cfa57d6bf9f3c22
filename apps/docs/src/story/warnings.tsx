import type { MtfWarning } from '@mtf-kit/core';
import type { ReactElement } from 'react';

export function Warnings({ of }: { of: readonly MtfWarning[] }): ReactElement {
  return (
    <>
      {of.map(({ code, message }) => (
        <p key={code + message} className="warning">
          <code>{code}</code> {message}
        </p>
      ))}
    </>
  );
}
