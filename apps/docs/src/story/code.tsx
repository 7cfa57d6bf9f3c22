import { useState, type ReactElement, type ReactNode } from 'react';

/** Code with a button that copies it. `children` are more buttons. */
export function Code({ text, children }: { text: string; children?: ReactNode }): ReactElement {
  const [last, setLast] = useState<{ text: string; result: string }>();
  const copy = async (): Promise<void> => {
    try {
      await navigator.clipboard.writeText(text);
      setLast({ text, result: 'Copied.' });
    } catch {
      setLast({ text, result: 'The browser refused. Select the text and copy it.' });
    }
  };
  return (
    <div className="stack" style={{ gap: 8 }}>
      <pre>{text}</pre>
      <div className="buttons">
        <button className="button" onClick={copy}>
          Copy
        </button>
        {children}
        <span role="status" className="note">
          {last?.text === text && last.result}
        </span>
      </div>
    </div>
  );
}
