import { hasSignature } from '../../input/bytes.js';
import { readTiffTags, TAG, type TiffTags } from '../metadata/tiff-tags.js';

export const PHOTOMETRIC = {
  whiteIsZero: 0,
  blackIsZero: 1,
  rgb: 2,
  palette: 3,
  yCbCr: 6,
  mosaic: 32803,
  linearRaw: 34892,
} as const;
/** The bits of NewSubfileType that mark a preview and a transparency mask. */
const PREVIEW_OR_MASK = 0b101;

export function isTiff(bytes: Uint8Array): boolean {
  return ['II*\0', 'MM\0*', 'II+\0', 'MM\0+'].some((signature) => hasSignature(bytes, signature));
}

/** Each directory of the file's chain that describes an image, followed by its subdirectories that do. */
export function directoriesOf(bytes: Uint8Array): TiffTags[] {
  const directories: TiffTags[] = [];
  const seen = new Set([0]);
  const follow = (start: number): TiffTags | undefined => {
    if (seen.has(start)) return undefined;
    seen.add(start);
    return readTiffTags(bytes, start);
  };
  for (let tags: TiffTags | undefined = readTiffTags(bytes); tags; tags = follow(tags.next)) {
    directories.push(tags);
    for (const start of tags.numbers(TAG.subDirectories) ?? []) directories.push(...[follow(start) ?? []].flat());
  }
  return directories.filter((tags, i) => i === 0 || tags.has(TAG.width));
}

export function isPreview({ first }: TiffTags): boolean {
  return (first(TAG.subfileType, 0) & PREVIEW_OR_MASK) !== 0 || first(TAG.oldSubfileType, 1) === 2;
}
