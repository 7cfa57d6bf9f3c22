import { useRef, useState, type CSSProperties, type DOMAttributes, type DragEvent, type ReactElement } from 'react';
import { LINK_BUTTON, PLAIN_BUTTON } from './styles.js';

const LINK: CSSProperties = { ...LINK_BUTTON, fontSize: 12, justifySelf: 'start' };
const ZONE: CSSProperties = {
  width: '100%',
  minHeight: 240,
  padding: 16,
  fontSize: 13,
  border: '1px dashed #888',
};

/** Of an element over which a file is held. */
export const DROP_OUTLINE: CSSProperties = { outline: '2px dashed', outlineOffset: 4 };

interface FileChooserProps {
  /** Whether it stands in for the file, rather than beside it. */
  isLarge: boolean;
  text: string;
  /** The extensions that the browser offers. Default: all. */
  accept?: string;
  onFile: (file: File) => void;
}

export function FileChooser({ isLarge, text, accept, onFile }: FileChooserProps): ReactElement {
  const input = useRef<HTMLInputElement>(null);
  return (
    <>
      <button
        type="button"
        onClick={() => input.current?.click()}
        style={{ ...PLAIN_BUTTON, ...(isLarge ? ZONE : LINK), overflowWrap: 'anywhere', display: 'block' }}
      >
        {text}
      </button>
      <input
        ref={input}
        type="file"
        accept={accept}
        style={{ display: 'none' }}
        onChange={({ target }) => {
          if (target.files?.[0]) onFile(target.files[0]);
          // Otherwise the same file could not be chosen twice.
          target.value = '';
        }}
      />
    </>
  );
}

/** Handlers that take the first file dropped on an element, and whether one is held over it. */
export function useFileDrop(onFile: (file: File) => void): [DOMAttributes<HTMLElement>, boolean] {
  const [isOver, setOver] = useState(false);
  const accept = (event: DragEvent, over: boolean): void => {
    if (!event.dataTransfer.types.includes('Files')) return;
    event.preventDefault();
    setOver(over);
  };
  const handlers: DOMAttributes<HTMLElement> = {
    onDragOver: (event) => accept(event, true),
    onDragLeave: () => setOver(false),
    onDrop(event) {
      accept(event, false);
      if (event.dataTransfer.files[0]) onFile(event.dataTransfer.files[0]);
    },
  };
  return [handlers, isOver];
}
