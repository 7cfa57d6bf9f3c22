import { mergeWarnings, MtfError, type MtfWarning } from '@mtf-kit/core';
import { traceLens, type Prescription, type Surface, type TracedLens, type TraceOptions } from '@mtf-kit/rays';
import { invalidFile, unsupportedFile } from '../../decode/input/errors.js';
import type { TextFile } from '../../decode/text/text-file.js';
import type { Reading } from '../../options/reading.js';
import { withHeader } from '../../results/header.js';
import type { Contents } from '../../results/read-result.js';
import { applyConfiguration } from './configuration.js';
import { readMedia } from './glasses.js';
import { lineOf, sectionsOf } from './sections.js';
import { checkScope, readApertures, readShape, readThickness } from './surfaces.js';
import {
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
  const { prescription, warnings: ofFile } = readPrescription(file, reading);
  const trace = traceOptions(prescription, reading);
  const lens = traceFile(prescription, trace);
  reading.report(...lens.assumed);
  if (trace.bestFocus !== undefined) {
    const message = `Best focus was sought on the axis, and lies ${+lens.defocus.toPrecision(4)} µm from the saved image plane.`;
    reading.report({ option: 'defocus', value: lens.defocus, message });
  }
  const curves = lens
    .againstFrequency()
    .map((curve) => (curve.role ? curve : { ...curve, warnings: mergeWarnings(ofFile, curve.warnings) }));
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

/** A value that the tracer refuses came from the file, unless it is one of the user's options. */
function traceFile(prescription: Prescription, options: TraceOptions): TracedLens {
  try {
    return traceLens(prescription, options);
  } catch (error) {
    const { code, option = '', message } = error as MtfError;
    if (code !== 'invalid-option' || Object.hasOwn(options, option)) throw error;
    throw new MtfError('invalid-file', `The lens cannot be traced: ${message}`, { cause: error });
  }
}

function readPrescription(file: TextFile, reading: Reading): { prescription: Prescription; warnings: MtfWarning[] } {
  const sections = sectionsOf(file);
  const { system, surfaces: all } = sections;
  all.forEach(checkScope);
  const warnings = [...checkModes(system), ...applyConfiguration(sections, reading)];
  const unit = readUnit(system);
  const { spectrum, primary } = readSpectrum(system, reading);
  const ofGlass: MtfWarning[] = [];
  const [objectGlass, ...media] = readMedia(sections, reading, ofGlass);
  if (spectrum.length > 1) warnings.push(...ofGlass);

  const [object, image] = [all[0], all[all.length - 1]];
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
    image: readShape(image, unit, warnings),
    aperture: readAperture(system, all.find((section) => section.has('STOP')) ?? all[1], unit, warnings),
    ...readFields(system, unit),
    spectrum,
    primary,
    rayAiming: readRayAiming(system),
  };
  return { prescription, warnings };
}
