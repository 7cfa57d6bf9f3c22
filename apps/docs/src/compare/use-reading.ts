import { chartSfr, MtfError } from '@mtf-kit/core';
import { read, readImage, type ReadOptions, type ReadResult } from '@mtf-kit/io';
import { useEffect, useState } from 'react';

/** The limit of `read`, checked here too so that a huge file is never loaded. */
const MAX_BYTES = 256 * 2 ** 20;

export interface Reading {
  file: File;
  result?: ReadResult;
  error?: Error;
}

/** The SFR of a photograph's edge, or of a chart's most central one. Undefined for any other file. */
async function measure(bytes: ArrayBuffer, { pitch, gamma }: ReadOptions): Promise<ReadResult | undefined> {
  try {
    const { edges } = chartSfr(await readImage(bytes), { pitch, gamma });
    const format = edges.length > 1 ? `the most central of ${edges.length} slanted edges` : 'a slanted edge';
    return { format, curves: [...edges[0].curves], warnings: edges[0].warnings };
  } catch (error) {
    if (error instanceof MtfError) return undefined;
    throw error;
  }
}

async function readFile(file: File, options: ReadOptions): Promise<Reading> {
  try {
    if (file.size > MAX_BYTES) throw new MtfError('limit-exceeded', `${file.name} is larger than the limit of 256 MB.`);
    const bytes = await file.arrayBuffer();
    return { file, result: (await measure(bytes, options)) ?? (await read(bytes, { ...options, name: file.name })) };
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
