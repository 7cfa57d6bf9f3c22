import { REGIONS_TYPE, REGIONS_VERSION, type ChartRegions, type NamedRegion } from '../../field/regions.js';
import { checkFinite, checkInteger, checkOptions, invalidOption, showValue } from '../../model/check.js';
import { MtfError } from '../../model/mtf-error.js';
import { MIN_REGION } from '../options.js';

interface Size {
  width: number;
  height: number;
}

/** Checks the option `regions` against a picture, and names those that have no name. */
export function toRegions(given: unknown, picture: Size): (NamedRegion & { name: string })[] {
  try {
    const list = Array.isArray(given) ? given : listOf(given, picture);
    if (!Array.isArray(list) || list.length === 0) throw invalidOption('regions', list, 'a list of one region or more');
    const regions = list.map((region, i) => toRegion(region, i, picture));
    const twin = regions.find(({ name }, i) => regions.findIndex((other) => other.name === name) < i);
    if (twin)
      throw new MtfError('invalid-option', `Two regions are named ${showValue(twin.name)}. Give each its own name.`);
    return regions;
  } catch (error) {
    if (!(error instanceof MtfError)) throw error;
    throw new MtfError(error.code, error.message, { option: 'regions' });
  }
}

function listOf(given: unknown, picture: Size): unknown {
  // A file that was written by hand may leave out all but its regions.
  const { type = REGIONS_TYPE, version = 1, regions, ...size } = (given ?? {}) as ChartRegions;
  const { width = picture.width, height = picture.height } = size;
  if (type !== REGIONS_TYPE || regions === undefined) {
    throw invalidOption(
      'regions',
      given,
      `a list of { name, x, y, width, height }, or saved regions with the type "${REGIONS_TYPE}"`,
    );
  }
  if (checkInteger('regions.version', version, 1) > REGIONS_VERSION) {
    const newest = `this release reads up to version ${REGIONS_VERSION}`;
    throw new MtfError('newer-version', `The regions have format version ${version}, and ${newest}. Update mtf-kit.`);
  }
  if (width !== picture.width || height !== picture.height) {
    const sizes = `${showValue(width)} × ${showValue(height)} pixels, but this one has ${picture.width} × ${picture.height}`;
    throw new MtfError('invalid-option', `The regions are for a picture of ${sizes}.`);
  }
  return regions;
}

function toRegion(region: NamedRegion, index: number, picture: Size): NamedRegion & { name: string } {
  const path = `regions[${index}]`;
  checkOptions(path, region, ['name', 'x', 'y', 'width', 'height', 'directionDegrees']);
  const { name = `Region ${index + 1}`, directionDegrees } = region;
  if (typeof name !== 'string' || name.trim() === '') throw invalidOption(`${path}.name`, name, 'some text');
  if (directionDegrees !== undefined) checkFinite(`${path}.directionDegrees`, directionDegrees);
  const [x, y] = [checkInteger(`${path}.x`, region.x, 0), checkInteger(`${path}.y`, region.y, 0)];
  const width = checkInteger(`${path}.width`, region.width, MIN_REGION);
  const height = checkInteger(`${path}.height`, region.height, MIN_REGION);
  if (x + width > picture.width || y + height > picture.height) {
    const inside = `x, y, width and height inside the image of ${picture.width} × ${picture.height} pixels`;
    throw invalidOption(path, [x, y, width, height], inside);
  }
  return { name, x, y, width, height, directionDegrees };
}
