import { mergeWarnings, MtfError, type Curve, type MtfWarning } from '@mtf-kit/core';
import { traceLens, type Prescription, type Surface, type TracedLens, type TraceOptions } from '@mtf-kit/rays';
import { invalidFile, unsupportedFile } from '../../decode/input/errors.js';
import type { TextFile } from '../../decode/text/text-file.js';
import type { Reading } from '../../options/reading.js';
import { withHeader } from '../../results/header.js';
import type { Contents } from '../../results/read-result.js';
import { applyConfiguration } from './configuration.js';
import { readMedia } from './glasses.js';
import { lineOf, sectionsOf, type Sections } from './sections.js';
import { checkScope, readApertures, readShape, readThickness } from './surfaces.js';
import {
  APERTURE_KEYWORDS,
  checkModes,
  isTelecentric,
  readAperture,
  readFields,
  readRayAiming,
  readSpectrum,
  readUnit,
} from './system-data.js';

/** Reads a .zmx file, and traces it. */
export function readLensFile(file: TextFile, reading: Reading): Contents {
  const sections = sectionsOf(file);
  const { prescription, warnings: ofFile } = readPrescription(sections, reading);
  const trace = traceOptions(prescription, reading);
  const { lens, traced } = traceFile(prescription, trace, sections);
  reading.report(...lens.assumed);
  if (trace.bestFocus !== undefined) {
    const message = `Best focus was sought on the axis, and lies ${+lens.defocus.toPrecision(4)} µm from the saved image plane.`;
    reading.report({ option: 'defocus', value: lens.defocus, message });
  }
  const curves = traced.map((curve) =>
    curve.role ? curve : { ...curve, warnings: mergeWarnings(ofFile, curve.warnings) },
  );
  const { efl, fNumber } = lens.firstOrder;
  const warnings = mergeWarnings(curves.flatMap((curve) => curve.warnings ?? []));
  return withHeader(
    { format: 'zemax-lens', curves, prescription, trace, efl, fNumber, layout: lens.layout(), warnings },
    { title: prescription.name, wavelengths: prescription.spectrum?.map(({ wavelength }) => wavelength) },
  );
}

function traceOptions({ surfaces }: Prescription, reading: Reading): TraceOptions {
  const options: TraceOptions = reading.pick('defocus', 'bestFocus');
  if (Object.keys(options).length === 0) reading.assume('defocus', 0, 'The image plane was taken as saved.');
  const canClip = surfaces.some(
    ({ semiDiameter = Infinity, clearAperture }) => semiDiameter < (clearAperture?.outer ?? Infinity),
  );
  const clip = canClip && reading.assume('clip', false, "Rays were not stopped at the surfaces' fixed semi-diameters.");
  return clip ? { ...options, clip } : options;
}

/** What the tracer refuses came from the file, unless it is one of the user's options, so it gets the line most at fault. */
function traceFile(
  prescription: Prescription,
  options: TraceOptions,
  { system, surfaces }: Sections,
): { lens: TracedLens; traced: Curve[] } {
  let lens: TracedLens | undefined;
  try {
    lens = traceLens(prescription, options);
    return { lens, traced: lens.againstFrequency() };
  } catch (error) {
    const { name, code, option = '', message } = error as MtfError;
    if (name !== 'MtfError' || Object.hasOwn(options, option)) throw error;
    const lineIn = (...keywords: string[]): number | undefined =>
      keywords.map((key) => system.get(key)?.line).find(Boolean);
    const aperture = lineIn(...APERTURE_KEYWORDS) ?? lineOf(surfaces.find((each) => each.has('STOP')) ?? surfaces[1]);
    const lines: Record<string, number | undefined> = {
      'no-image': lineOf(surfaces[surfaces.length - 1]),
      'field-lost': lens ? lineIn('YFLN', 'YFLD') : aperture,
      'glass-range': lineIn('WAVM 1', 'WAVL', 'WAVN'),
      'invalid-option': option.startsWith('aperture') ? aperture : lineIn('FTYP'),
    };
    const text = `${lines[code] ? `Line ${lines[code]}: ` : ''}The lens cannot be traced. ${message}`;
    throw new MtfError(code === 'invalid-option' ? 'invalid-file' : code, text, { cause: error });
  }
}

function readPrescription(
  sections: Sections,
  reading: Reading,
): { prescription: Prescription; warnings: MtfWarning[] } {
  const { system, surfaces: all } = sections;
  all.forEach(checkScope);
  const warnings = [...checkModes(system), ...applyConfiguration(sections, reading)];
  const unit = readUnit(system);
  const { spectrum, primary } = readSpectrum(system, reading);
  const ofGlass: MtfWarning[] = [];
  const [object, image] = [all[0], all[all.length - 1]];
  const imageShape = readShape(image, unit, warnings);
  const isImageCurved = Number.isFinite(imageShape.radius) || Boolean(imageShape.asphere?.[2]);
  const [objectGlass, ...media] = readMedia(sections, reading, ofGlass, isImageCurved);
  // Air behind the image is stated as an index, since a glass that is left out means the same as before it.
  const behindImage = isImageCurved && (media.pop() ?? 1);
  if (spectrum.length > 1) warnings.push(...ofGlass);

  if (image.get('SURF')?.words[0] !== String(all.length - 1)) {
    const message = `Line ${lineOf(image)}: The file has no surface ${all.length - 1}, so the image was taken to follow surface ${all.length - 2}.`;
    warnings.push({ code: 'lens-data-assumed', message });
  }
  const misplaced =
    object.get('STOP') ?? image.get('STOP') ?? (objectGlass === 'MIRROR' ? object.get('GLAS') : undefined);
  if (misplaced) throw unsupportedFile('The object or the image is marked as the stop or as a mirror.', misplaced.line);
  const surfaces = media.map((medium, k): Surface => {
    const section = all[k + 1];
    const thickness = readThickness(section, unit);
    if (thickness === Infinity)
      throw invalidFile('Only the object may be at infinity.', section.get('DISZ')?.line ?? lineOf(section));
    return {
      ...readShape(section, unit, warnings),
      ...(thickness !== undefined && { thickness }),
      ...(medium === 'MIRROR' ? { mirror: true } : medium && { glass: medium }),
      ...(section.has('STOP') && { stop: true }),
      ...readApertures(section, unit),
    };
  });

  const name = system.get('NAME')?.words.join(' ');
  const distance = readThickness(object, unit) ?? Infinity;
  const prescription: Prescription = {
    ...(name && { name }),
    object: {
      ...readShape(object, unit, warnings),
      ...(distance < Infinity && { distance }),
      ...(objectGlass && { glass: objectGlass }),
      ...(isTelecentric(system) && { telecentric: true }),
    },
    surfaces,
    image: { ...imageShape, ...(behindImage && behindImage !== 'MIRROR' && { glass: behindImage }) },
    aperture: readAperture(system, all.find((section) => section.has('STOP')) ?? all[1], unit, warnings),
    ...readFields(system, unit),
    spectrum,
    primary,
    rayAiming: readRayAiming(system),
  };
  return { prescription, warnings };
}
