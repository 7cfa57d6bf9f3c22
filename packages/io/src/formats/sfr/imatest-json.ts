import { showValue, type Curve, type MtfWarning } from '@mtf-kit/core';
import { invalidFile, missingOption, unsupportedFile } from '../../decode/input/errors.js';
import type { TextFile } from '../../decode/text/text-file.js';
import { frequencyUnitIn } from '../../decode/text/units.js';
import type { Reading } from '../../options/reading.js';
import { curveThrough, fromCurves, withPitch } from '../../results/from-curves.js';
import { withHeader } from '../../results/header.js';
import type { Header } from '../../results/read-result.js';
import type { Format } from '../format.js';
import { isObject, parseDocuments, type JsonObject } from '../stored/json.js';
import { channelIn, CHANNELS } from './channels.js';

const ALL_REGIONS = 'MTF_Interpolated';
const CURVES = /^(?:mtf_[rgby]|MTFinterp\d?|MTF_Interpolated)$/;

/** One list of MTF values, and whose it is. */
interface Listed {
  key: string;
  values: number[];
  /** From 0. */
  region: number;
  channel: string | undefined;
}

/** Imatest's JSON: one object of results, named after its module. */
export const imatestJson: Format<TextFile> = {
  matches: ({ head }) =>
    /^\{\s*"\w+Results"\s*:/.test(head) && /imatest|(?:sfr\w*|esfriso|checkerboard)Results"/i.test(head),
  read({ text }, reading) {
    const found = parseDocuments(text)
      .map((document) => Object.values(document ?? {})[0])
      .filter(isObject);
    const sets = found.map((results, i) => curvesIn(results, found.length > 1 ? `Result ${i + 1}` : '', reading));
    const curves = sets.flatMap((set) => set.curves);
    if (curves.length === 0) {
      throw unsupportedFile('The Imatest file has no MTF against frequency. Use the results of a slanted-edge module.');
    }
    const warnings = sets.flatMap((set) => set.warnings);
    return withHeader(fromCurves('imatest', curves, warnings), factsOf(found[0]));
  },
};

function curvesIn(results: JsonObject, name: string, reading: Reading): { curves: Curve[]; warnings: MtfWarning[] } {
  const section = isObject(results.MTF) ? results.MTF : results;
  const key = ['freq1', 'MTFfreq_CP'].find((each) => each in section);
  if (!key) return { curves: [], warnings: [] };
  const unit = key === 'freq1' ? (frequencyUnitIn(String(section.freq1units)) ?? reading.use('unit')) : 'cy/px';
  if (!unit) throw missingOption('the unit of freq1', 'unit', 'such as cy/px');
  const [coords] = rowsOf(section, key);
  const { listed, count } = listsIn(section, results, coords.length);
  const ids = [results.ROI_Edge_ID].flat();

  const warnings: MtfWarning[] = [];
  const curves = listed.flatMap(({ key: source, values, region, channel }) => {
    if (values.length > coords.length) {
      throw invalidFile(`Expected at most ${coords.length} values in ${source}, but found ${values.length}.`);
    }
    const id = ids.length === count && typeof ids[region] === 'string' ? ` (${ids[region]})` : '';
    const place = count > 1 ? `Region ${region + 1}${id}` : '';
    // A channel's own list keeps its key, by which it can be picked.
    const what =
      source === ALL_REGIONS ? (channel ?? (place ? '' : 'MTF')) : channel ? `${channel} (${source})` : source;
    const label = [name, place, what].filter(Boolean).join(', ');
    const points = values.map((value, i) => ({ coord: coords[i], value })).filter(({ value }) => !Number.isNaN(value));
    if (points.length < values.length) {
      warnings.push({
        code: 'missing-values',
        message: `${showValue(label)} lacks ${values.length - points.length} of its ${values.length} values.`,
      });
    }
    const curve = curveThrough(points, { label, axis: 'frequency', unit, channel });
    return points.length > 0 ? [withPitch(curve, reading)] : [];
  });
  const listedRegions = new Set(listed.map(({ region }) => region)).size;
  if (listedRegions < count) {
    const message = `Imatest lists the MTF of only ${listedRegions === 1 ? 'the last' : listedRegions} of its ${count} regions.`;
    warnings.push({ code: 'one-region', message });
  }
  return { curves, warnings };
}

/**
 * Each region's curves, in order, and how many regions there are. MTF_Interpolated has a row for each region, in the
 * channel that was analysed. A channel's own list is the last region's, unless it has rows too.
 */
function listsIn(section: JsonObject, results: JsonObject, frequencies: number): { listed: Listed[]; count: number } {
  const keys = Object.keys(section).filter((key) => CURVES.test(key));
  const tables = new Map(keys.map((key) => [key, byRegion(rowsOf(section, key), frequencies)]));
  const noted = /last roi of (\d+)/i.exec([results.note, results.note1].map(String).join())?.[1];
  const stated = Number([results.number_of_regions].flat()[0] ?? noted) || undefined;
  // Where the rows of MTFinterp cannot be the regions, they are the channels of the last.
  const rowsAreChannels =
    tables.get('MTFinterp')?.length === CHANNELS.length && (stated ?? tables.get(ALL_REGIONS)?.length ?? 4) !== 4;
  const regionRows = keys
    .filter((key) => !(key === 'MTFinterp' && rowsAreChannels))
    .map((key) => tables.get(key)?.length ?? 0);
  const count = Math.max(stated ?? 1, ...regionRows);
  const analysed = channelIn(String(results.channel_to_analyze ?? ''));
  const isMonochrome = keys.includes('MTFinterp1') && !keys.includes('MTFinterp2');

  const all = [...tables].flatMap(([key, rows]) =>
    rows.map((values, i): Listed => {
      if (key === 'MTFinterp' && rowsAreChannels) return { key, values, region: count - 1, channel: CHANNELS[i] };
      const numbered = isMonochrome ? undefined : CHANNELS[Number(key.at(-1)) - 1];
      const channel = key.startsWith('mtf_') ? channelIn(key) : (numbered ?? analysed);
      return { key, values, region: rows.length === 1 ? count - 1 : i, channel };
    }),
  );
  // The analysed channel of the last region is listed twice, which also tells which channel that is.
  const identity = ({ region, values }: Listed): string => `${region} ${values.join()}`;
  const named = new Map(all.filter(({ key }) => key !== ALL_REGIONS).map((list) => [identity(list), list]));
  const twin = all.map((list) => (list.key === ALL_REGIONS ? named.get(identity(list)) : undefined)).find(Boolean);
  const listed = all.flatMap((list) => {
    if (list.key !== ALL_REGIONS) return [list];
    return named.has(identity(list)) ? [] : [{ ...list, channel: list.channel ?? twin?.channel }];
  });
  return { listed: listed.sort((a, b) => a.region - b.region), count };
}

/** A list of numbers as one row, or a list of such lists. Imatest writes a missing value as null or "_NaN_". */
function rowsOf(section: JsonObject, key: string): number[][] {
  const list = section[key];
  const isValue = (item: unknown): boolean =>
    Number.isFinite(item) || (CURVES.test(key) && (item === null || item === '_NaN_'));
  const rows: unknown[] = Array.isArray(list) && Array.isArray(list[0]) ? list : [list];
  if (!rows.every((row) => Array.isArray(row) && row.every(isValue))) {
    throw invalidFile(`Expected a list of numbers in ${key}, but found ${showValue(list)}.`);
  }
  const numbers = (rows as unknown[][]).map((row) => row.map((item) => (typeof item === 'number' ? item : NaN)));
  return numbers.length > 1 && numbers.every(({ length }) => length === 1) ? [numbers.flat()] : numbers;
}

/** A table with a row for each frequency is turned. Where it is square, the side that is all 1 is frequency 0. */
function byRegion(rows: number[][], frequencies: number): number[][] {
  const startsAcross = rows[0].every((value) => value === 1) && rows.some(([value]) => value !== 1);
  const isTurned = rows.length > 1 && rows.length === frequencies && (rows[0].length !== frequencies || startsAcross);
  return isTurned ? rows[0].map((_, column) => rows.map((row) => row[column] ?? NaN)) : rows;
}

function factsOf(results: JsonObject): Header {
  const exif = [results.EXIF_results, results.EXIF].find(isObject) ?? {};
  const text = (...facts: unknown[]): string | undefined =>
    facts.find((fact): fact is string => typeof fact === 'string' && fact.trim() !== '');
  return {
    title: text(results.title),
    date: text(results.dateRun),
    serialNumber: text(results.serial_number, results.serialNumber, exif.LensSerialNumber),
  };
}
