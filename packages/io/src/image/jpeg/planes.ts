import { readBlock, type Channel, type Scan } from './blocks.js';
import type { Component, Frame } from './frame.js';
import { BitReader, readHuffmanTables, type HuffmanTable } from './huffman.js';
import { inverseDct } from './inverse-dct.js';
import { damaged, type Segment } from './segments.js';

const [HUFFMAN_TABLES, START_OF_SCAN, QUANTISATION_TABLES, RESTART_INTERVAL] = [0xc4, 0xda, 0xdb, 0xdd];
/** Ten times what encoders write. Each scan walks the whole picture, however short it is. */
const MAX_SCANS = 100;

/** What the segments so far have set. */
interface State {
  frame: Frame;
  huffman: Map<number, HuffmanTable>;
  steps: Map<number, Uint16Array>;
  restartInterval: number;
  read: Map<Component, { coefficients: Int16Array; steps: Uint16Array }>;
}

/** The samples of each component, in rows as long as its blocks are. */
export function decodePlanes(frame: Frame, segments: Segment[]): Uint8ClampedArray[] {
  if (segments.filter(({ marker }) => marker === START_OF_SCAN).length > MAX_SCANS) {
    throw damaged(`it has more than ${MAX_SCANS} scans`);
  }
  const state: State = { frame, huffman: new Map(), steps: new Map(), restartInterval: 0, read: new Map() };
  for (const { marker, body, data } of segments) {
    if (marker === HUFFMAN_TABLES) readHuffmanTables(body, state.huffman);
    else if (marker === QUANTISATION_TABLES) readSteps(body, state.steps);
    else if (marker === RESTART_INTERVAL) state.restartInterval = (body[0] << 8) | body[1];
    else if (marker === START_OF_SCAN) readScan(body, data, state);
  }
  return frame.components.map((component) => {
    const read = state.read.get(component);
    if (!read) throw damaged('it holds no picture');
    return inverseDct(read.coefficients, read.steps, component.columns);
  });
}

function readSteps(body: Uint8Array, tables: State['steps']): void {
  for (let start = 0; start < body.length;) {
    const size = body[start] >> 4 ? 2 : 1;
    const values = body.subarray(start + 1, start + 1 + 64 * size);
    if (values.length < 64 * size) throw damaged('a quantisation table is too short');
    const stepAt = (k: number): number => (size === 1 ? values[k] : (values[2 * k] << 8) | values[2 * k + 1]);
    tables.set(
      body[start] & 15,
      new Uint16Array(64).map((_, k) => stepAt(k)),
    );
    start += 1 + values.length;
  }
}

function readScan(header: Uint8Array, data: Uint8Array, state: State): void {
  const { frame, restartInterval } = state;
  const [count] = header;
  const [first, last, bits] = frame.isProgressive ? header.subarray(1 + 2 * count) : [0, 63, 0];
  const isBand = first <= last && last < 64 && (!frame.isProgressive || last === 0 || (first > 0 && count === 1));
  if (!(count >= 1 && count <= frame.components.length && isBand)) throw damaged('a scan header makes no sense');
  const scan: Scan = { reader: new BitReader(data), first, last, shift: bits & 15, refines: bits > 15, emptyRun: 0 };
  const parts = Array.from({ length: count }, (_, i) => partOf(header[1 + 2 * i], header[2 + 2 * i], scan, state));

  // A scan of one component goes block by block, and one of several unit by unit.
  const [{ component: only }] = parts;
  const columns = count === 1 ? Math.ceil(only.width / 8) : only.columns / only.across;
  const rows = count === 1 ? Math.ceil(only.height / 8) : only.rows / only.down;
  for (let unit = 0; unit < columns * rows; unit++) {
    if (restartInterval > 0 && unit > 0 && unit % restartInterval === 0) {
      scan.reader.restart(unit / restartInterval - 1);
      scan.emptyRun = 0;
      for (const part of parts) part.previous = 0;
    }
    for (const part of parts) {
      const { component } = part;
      const across = count === 1 ? 1 : component.across;
      const down = count === 1 ? 1 : component.down;
      const corner = Math.floor(unit / columns) * down * component.columns + (unit % columns) * across;
      for (let y = 0; y < down; y++) {
        for (let x = 0; x < across; x++) readBlock(scan, part, 64 * (corner + y * component.columns + x));
      }
    }
    scan.reader.checkNotPastEnd();
  }
}

function partOf(id: number, tables: number, scan: Scan, state: State): Channel & { component: Component } {
  const component = state.frame.components.find((each) => each.id === id);
  const steps = component && state.steps.get(component.tableIndex);
  const unused = new Uint16Array(0);
  const dc = scan.first === 0 && !scan.refines ? state.huffman.get(tables >> 4) : unused;
  const ac = scan.last > 0 ? state.huffman.get(16 + (tables & 15)) : unused;
  if (!component || !steps || !dc || !ac) throw damaged('a scan needs a component or a table that the file lacks');
  const read = state.read.get(component) ?? {
    coefficients: new Int16Array(64 * component.columns * component.rows),
    steps,
  };
  state.read.set(component, read);
  return { component, coefficients: read.coefficients, dc, ac, previous: 0 };
}
