import { showValue, type Curve } from '@mtf-kit/core';
import { invalidFile, missingOption, unsupportedFile } from '../../decode/input/errors.js';
import type { TextFile } from '../../decode/text/text-file.js';
import type { Format } from '../format.js';
import type { Reading } from '../../options/reading.js';
import { curveThrough, fromCurves, withPitch } from '../../results/from-curves.js';
import { isObject, parseDocuments, type JsonObject } from '../stored/json.js';
import { frequencyUnitIn } from '../../decode/text/units.js';

const CURVE = /^(?:mtf_[rgby]|MTFinterp\d)$/;

/** Imatest's JSON: one object of results, named after its module. */
export const imatestJson: Format<TextFile> = {
  matches: ({ head }) => /^\{\s*"\w+Results"\s*:/.test(head) && /imatest|sfr\w*Results"/i.test(head),
  read({ text }, reading) {
    const [results] = Object.values(parseDocuments(text)[0]);
    const curves = isObject(results) ? curvesIn(isObject(results.MTF) ? results.MTF : results, reading) : [];
    if (curves.length === 0) {
      throw unsupportedFile('The Imatest file has no MTF against frequency. Use the results of a slanted-edge module.');
    }
    // The chart modules summarise every region, but list the curves of only one.
    const note = isObject(results) ? /for the last roi of (\d+)/i.exec(String(results.note)) : null;
    const message = `Imatest lists the MTF of only the last of its ${note?.[1]} regions.`;
    return fromCurves('imatest', curves, note && note[1] !== '1' ? [{ code: 'one-region', message }] : []);
  },
};

function curvesIn(section: JsonObject, reading: Reading): Curve[] {
  const key = ['freq1', 'MTFfreq_CP'].find((name) => name in section);
  if (!key) return [];
  const unit = key === 'freq1' ? (frequencyUnitIn(String(section.freq1units)) ?? reading.use('unit')) : 'cy/px';
  if (!unit) throw missingOption('the unit of freq1', 'unit', 'such as cy/px');
  const coords = numbers(section, key);
  return Object.keys(section)
    .filter((name) => CURVE.test(name))
    .flatMap((label) => {
      const values = numbers(section, label);
      if (values.length > coords.length) {
        throw invalidFile(`Expected at most ${coords.length} values in ${label}, but found ${values.length}.`);
      }
      const points = values.map((value, i) => ({ coord: coords[i], value }));
      return points.length > 0 ? [withPitch(curveThrough(points, { label, axis: 'frequency', unit }), reading)] : [];
    });
}

function numbers(section: JsonObject, key: string): number[] {
  const list = section[key];
  if (Array.isArray(list) && list.every(Number.isFinite)) return list as number[];
  throw invalidFile(`Expected a list of numbers in ${key}, but found ${showValue(list)}.`);
}
