import { outOfMemory } from '../../model/allocate.js';
import { CELL, instantiateKernel, type Kernel } from './kernel.js';

const PAGE = 65536;
/** The kernel's constants lie below this address. */
const FIRST_FREE = 4096;
/** WebAssembly memory never shrinks, so one that has grown past this is dropped after its job. */
const KEPT_BYTES = 256 * 2 ** 20;

/** The kernel's memory, handed out afresh for each job. Reusing it spares every job the cost of touching new pages. */
export class Workspace {
  readonly kernel: Kernel = instantiateKernel();
  /** The whole memory. Reserving may replace this view. */
  heap: Float64Array = new Float64Array(this.kernel.memory.buffer);
  free = FIRST_FREE;

  /** The address of that many cells, holding whatever the last job left. */
  reserve(cells: number): number {
    const address = this.free;
    this.free += cells * CELL;
    if (this.free > this.heap.byteLength) {
      try {
        this.kernel.memory.grow(Math.ceil((this.free - this.heap.byteLength) / PAGE));
      } catch (cause) {
        throw outOfMemory(this.free, cause);
      }
      this.heap = new Float64Array(this.kernel.memory.buffer);
    }
    return address;
  }

  reserveZeros(cells: number): number {
    const address = this.reserve(cells);
    this.kernel.clear(address, cells);
    return address;
  }

  /** The address of a copy of a table. */
  store(table: Float64Array | Uint32Array): number {
    const address = this.reserve(Math.ceil(table.byteLength / CELL));
    (table instanceof Float64Array ? this.heap.subarray(address / 8) : this.#words(address, table.length)).set(table);
    return address;
  }

  /** The address of a table of byte offsets. */
  offsets(count: number, offsetOf: (k: number) => number): number {
    const address = this.reserve(Math.ceil((4 * count) / CELL));
    const table = this.#words(address, count);
    for (let k = 0; k < count; k++) table[k] = offsetOf(k);
    return address;
  }

  #words(address: number, count: number): Uint32Array {
    return new Uint32Array(this.heap.buffer, address, count);
  }
}

let kept: Workspace | undefined;

/** Runs a job in the workspace. What it returns must not point into it. */
export function withWorkspace<T>(job: (space: Workspace) => T): T {
  const space = (kept ??= new Workspace());
  try {
    return job(space);
  } finally {
    space.free = FIRST_FREE;
    if (space.heap.byteLength > KEPT_BYTES) kept = undefined;
  }
}
