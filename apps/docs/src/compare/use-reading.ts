import { read, type ReadOptions, type ReadResult } from '@mtf-kit/io';
import { useEffect, useState } from 'react';

export interface Reading {
  file: File;
  result?: ReadResult;
  error?: Error;
}

async function readFile(file: File, options: ReadOptions): Promise<Reading> {
  try {
    return { file, result: await read(file, options) };
  } catch (error) {
    return { file, error: error as Error };
  }
}

/** The last file that was read. It is an earlier one until this one is done. */
export function useReading(file: File, options: ReadOptions): Reading | undefined {
  const [reading, setReading] = useState<Reading>();
  useEffect(() => {
    let isWanted = true;
    void readFile(file, options).then((next) => isWanted && setReading(next));
    return () => void (isWanted = false);
  }, [file, options]);
  return reading;
}
