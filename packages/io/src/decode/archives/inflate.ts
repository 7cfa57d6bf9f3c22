import { invalidFile, truncatedFile } from '../input/errors.js';

/** zlib's status when the data end before the stream does. */
const Z_BUF_ERROR = -5;

export interface InflateOptions {
  /** What holds the data, for messages: 'gzip file'. */
  container: string;
  /** Is told the size of each piece as it comes out, and may throw to stop the rest. */
  spend(size: number): void;
}

/** Expands gzip or zlib data piece by piece. */
export async function inflate(bytes: Uint8Array, { container, spend }: InflateOptions): Promise<Uint8Array> {
  const { Inflate } = await import('pako');
  const stream = new Inflate();
  stream.onData = (piece): void => {
    spend(piece.length);
    Inflate.prototype.onData.call(stream, piece);
  };
  stream.push(bytes, true);
  if (stream.err === Z_BUF_ERROR) throw truncatedFile(`more of the ${container}'s compressed data`);
  if (stream.err) throw invalidFile(`The ${container} is damaged (${stream.msg}).`);
  return stream.result;
}
