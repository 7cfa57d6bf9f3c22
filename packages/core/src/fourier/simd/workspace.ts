import { outOfMemory } from '../../model/allocate.js';
import type { Precision } from '../contract/backend.js';
import { CELL, instantiateKernel, type Kernel } from './kernel.js';

const PAGE = 65536;
/** The kernel's constants lie below this address. */
const FIRST_FREE = 4096;
/** WebAssembly memory never shrinks, so one that has grown past this is dropped after its job. */
const KEPT_BYTES = 256 * 2 ** 20;

/** The kernel's memory, handed out afresh for each job. Reusing it spares every job the cost of touching new pages. */
export class Workspace {
  readonly kernel: Kernel;
  /** The transforms that run side by side: 4 in double precision, and 8 in single. */
  readonly lanes: number;
  /** The whole memory, in the lanes' type and as doubles. Reserving may replace these views. */
  heap!: Float32Array | Float64Array;
  doubles!: Float64Array;
  free = FIRST_FREE;
  readonly #isSingle: boolean;

  constructor(precision: Precision) {
    this.kernel = instantiateKernel(precision);
    this.#isSingle = precision === 'single';
    this.lanes = this.#isSingle ? 8 : 4;
    this.#view();
  }

  /** Where an address is in `heap`. */
  indexOf(address: number): number {
    return address >>> (this.#isSingle ? 2 : 3);
  }

  /** The address of that many cells, holding whatever the last job left. */
  reserve(cells: number): number {
    const address = this.free;
    this.free += cells * CELL;
    if (this.free > this.doubles.byteLength) {
      try {
        this.kernel.memory.grow(Math.ceil((this.free - this.doubles.byteLength) / PAGE));
      } catch (cause) {
        throw outOfMemory(this.free, cause);
      }
      this.#view();
    }
    return address;
  }

  reserveZeros(cells: number): number {
    const address = this.reserve(cells);
    this.kernel.clear(address, cells);
    return address;
  }

  reserveDoubles(count: number): number {
    return this.reserve(Math.ceil((8 * count) / CELL));
  }

  /** The address of a copy of a table, in the lanes' type. */
  store(table: Float64Array): number {
    const address = this.reserve(Math.ceil(table.length / (2 * this.lanes)));
    this.heap.set(table, this.indexOf(address));
    return address;
  }

  /** The address of a table of byte offsets. */
  offsets(count: number, offsetOf: (k: number) => number): number {
    const address = this.reserve(Math.ceil((4 * count) / CELL));
    const table = new Uint32Array(this.doubles.buffer, address, count);
    for (let k = 0; k < count; k++) table[k] = offsetOf(k);
    return address;
  }

  #view(): void {
    const { buffer } = this.kernel.memory;
    this.doubles = new Float64Array(buffer);
    this.heap = this.#isSingle ? new Float32Array(buffer) : this.doubles;
  }
}

const kept: Partial<Record<Precision, Workspace>> = {};

/** Runs a job in the workspace of a precision. What it returns must not point into it. */
export function withWorkspace<T>(precision: Precision, job: (space: Workspace) => T): T {
  const space = (kept[precision] ??= new Workspace(precision));
  try {
    return job(space);
  } finally {
    space.free = FIRST_FREE;
    if (space.doubles.byteLength > KEPT_BYTES) kept[precision] = undefined;
  }
}
