import { MtfError } from '@mtf-kit/core';
import { read, type ReadOptions, type ReadResult } from '@mtf-kit/io';
import { useEffect, useState } from 'react';

/** The limit of `read`, checked here too so that a huge file is never loaded. */
const MAX_BYTES = 256 * 2 ** 20;

export interface Reading {
  file: File;
  result?: ReadResult;
  error?: Error;
}

async function readFile(file: File, options: ReadOptions): Promise<Reading> {
  try {
    if (file.size > MAX_BYTES) throw new MtfError('limit-exceeded', `${file.name} is larger than the limit of 256 MB.`);
    return { file, result: await read(await file.arrayBuffer(), { ...options, name: file.name }) };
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
