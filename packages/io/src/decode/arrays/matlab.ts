import { inflate } from '../archives/inflate.js';
import { hasSignature, textAt, viewOf } from '../input/bytes.js';
import { invalidFile, truncatedFile } from '../input/errors.js';
import type { ImageFormat } from '../input/image-format.js';
import { expansionLimit } from '../input/limits.js';
import { readSamples, sizeOf, type SampleType } from '../input/samples.js';
import { imagesAmong, planesOf, type Variable } from './planes.js';

// The layout and these numbers are those of MathWorks' "MAT-File Format", chapter 1. The one JavaScript library for
// it, mat-for-js, is under the GPL.
const HEADER = 128;
const ELEMENT = { matrix: 14, compressed: 15 };
const CLASS = { cell: 1, struct: 2, sparse: 5, double: 6, single: 7, uint8: 9, uint16: 11, uint64: 15 };
const FLAG = { logical: 0x200, complex: 0x800 };
const TYPES: Partial<Record<number, SampleType>> = {
  1: 'i1',
  2: 'u1',
  3: 'i2',
  4: 'u2',
  5: 'i4',
  6: 'u4',
  7: 'f4',
  9: 'f8',
  12: 'i8',
  13: 'u8',
};
/** Structures and cells are searched this deep. */
const DEEPEST = 8;

interface Element {
  type: number;
  body: Uint8Array;
}

const damaged = (reason: string): Error => invalidFile(`The MATLAB file is damaged: ${reason}.`);

/** A MATLAB workspace of version 5, as `save -v6` and `save -v7` write it. Row 1 is the top row, as `imagesc` draws it. */
export const matlab: ImageFormat = {
  name: 'mat',
  matches: (bytes) => ['\0\x01IM', '\x01\0MI'].some((version) => hasSignature(bytes, version, HEADER - 4)),
  async list(bytes, maxBytes) {
    const littleEndian = hasSignature(bytes, 'IM', HEADER - 2);
    const spend = expansionLimit(maxBytes);
    const matrices: Element[] = [];
    for (const element of elementsOf(bytes.subarray(HEADER), littleEndian)) {
      if (element.type !== ELEMENT.compressed) matrices.push(element);
      else matrices.push(elementsOf(await inflate(element.body, { container: 'MATLAB file', spend }), littleEndian)[0]);
    }
    return imagesAmong(matrices.flatMap((matrix) => variablesOf(matrix, littleEndian, [])));
  },
};

function elementsOf(bytes: Uint8Array, littleEndian: boolean): Element[] {
  const view = viewOf(bytes);
  const elements: Element[] = [];
  for (let offset = 0; offset < bytes.length;) {
    if (offset + 8 > bytes.length) throw truncatedFile('more of a MATLAB variable');
    const tag = view.getUint32(offset, littleEndian);
    if (tag === 0) break;
    // An element of four bytes or fewer has its size in the upper half of its tag.
    const [type, size, start] =
      tag > 0xffff
        ? [tag & 0xffff, tag >>> 16, offset + 4]
        : [tag, view.getUint32(offset + 4, littleEndian), offset + 8];
    if (start + size > bytes.length) throw truncatedFile(`a MATLAB variable of ${size} bytes`);
    elements.push({ type, body: bytes.subarray(start, start + size) });
    offset += type === ELEMENT.compressed ? 8 + size : 8 * Math.ceil((start - offset + size) / 8);
  }
  return elements;
}

/** A numeric matrix, or those inside a structure or a cell array. `path` names it where it is one of those. */
function variablesOf(matrix: Element | undefined, littleEndian: boolean, path: string[]): Variable[] {
  if (matrix?.type !== ELEMENT.matrix || matrix.body.length === 0 || path.length > DEEPEST) return [];
  const [flagList, dimensions, label, ...parts] = elementsOf(matrix.body, littleEndian);
  const integers = (element: Element | undefined): number[] => {
    if (!element || element.body.length < 4) throw damaged('a variable has no header');
    return [...readSamples(element.body, { type: 'u4', littleEndian, start: 0, count: element.body.length >> 2 })];
  };
  const [flags] = integers(flagList);
  const kind = flags & 0xff;
  if (kind > CLASS.uint64) return [];
  const shape = integers(dimensions);
  const here = path.length > 0 ? path : [label ? textAt(label.body, 0, 64) : ''];
  const name = here.join('');

  if (kind === CLASS.cell) return parts.flatMap((part, i) => variablesOf(part, littleEndian, [...here, `{${i + 1}}`]));
  if (kind === CLASS.struct) {
    const [nameLength] = integers(parts[0]);
    const fieldName = (i: number): string =>
      textAt(parts[1].body, (i * nameLength) % parts[1].body.length, Math.min(nameLength, 64)).split('\0')[0];
    return parts.slice(2).flatMap((part, i) => variablesOf(part, littleEndian, [...here, `.${fieldName(i)}`]));
  }
  if (kind === CLASS.sparse) return [{ name, unfit: 'is sparse (save full() of it)' }];
  if (kind < CLASS.double) return [];
  if (flags & FLAG.complex) return [{ name, unfit: 'is complex (of an amplitude, save abs(field) .^ 2)' }];
  const lengths = shape.filter((length) => length !== 1);
  if (lengths.length < 2 || lengths.includes(0)) return [{ name, unfit: `is ${shape.join(' × ')}` }];

  // Values may be stored in a smaller type than that of their class.
  const type = TYPES[parts[0]?.type];
  if (!type || parts[0].body.length !== lengths.reduce((all, length) => all * length, sizeOf(type))) {
    throw damaged('the values of a variable do not match its size');
  }
  const maxValue = flags & FLAG.logical ? 1 : { [CLASS.uint8]: 255, [CLASS.uint16]: 65535 }[kind];
  // `imread` gives colours as three pages of counts.
  const axes = { rows: 0, columns: 1, channels: lengths[2] === 3 && maxValue > 1 ? 2 : undefined };
  const samples = { bytes: parts[0].body, start: 0, type, littleEndian, isFloat: kind <= CLASS.single, maxValue };
  return [{ name, images: planesOf({ ...samples, shape: lengths, isColumnMajor: true, axes, name }) }];
}
