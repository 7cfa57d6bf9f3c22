import { useState, type ReactElement } from 'react';

/** Code with a button that copies it. */
export function Code({ text }: { text: string }): ReactElement {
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
      <pre className="language-tsx" tabIndex={0}>
        {text}
      </pre>
      <div className="buttons">
        <button className="button" onClick={copy}>
          Copy
        </button>
        <span role="status" className="note">
          {last?.text === text && last.result}
        </span>
      </div>
    </div>
  );
}
