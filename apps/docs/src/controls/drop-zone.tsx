import { useState, type ReactElement, type ReactNode } from 'react';
import './drop-zone.css';

interface DropZoneProps {
  onFiles: (files: File[]) => void;
  children: ReactNode;
}

/** Takes files that are dropped on it, or chosen by a click or the keyboard. */
export function DropZone({ onFiles, children }: DropZoneProps): ReactElement {
  const [isOver, setOver] = useState(false);
  return (
    <label
      className="drop-zone"
      data-over={isOver}
      onDragOver={(event) => {
        event.preventDefault();
        setOver(true);
      }}
      onDragLeave={() => setOver(false)}
      onDrop={(event) => {
        event.preventDefault();
        setOver(false);
        if (event.dataTransfer.files.length > 0) onFiles([...event.dataTransfer.files]);
      }}
    >
      <input
        type="file"
        multiple
        onChange={({ target }) => {
          if (target.files?.length) onFiles([...target.files]);
          // Otherwise the same file could not be chosen twice.
          target.value = '';
        }}
      />
      {children}
    </label>
  );
}
