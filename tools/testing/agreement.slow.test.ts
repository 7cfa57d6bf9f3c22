import { extentOf, frequencyUnitOf, groupCurves, isModulation, judgeCurves, roleOf } from '@mtf-kit/core';
import { read, toJson } from '@mtf-kit/io';
import { plotSlices } from '@mtf-kit/plot';
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test, vi } from 'vitest';
import { scratch } from '../../apps/cli/src/command.fixture.js';
import { flagName } from '../../apps/cli/src/flags/flag.js';
import { run } from '../../apps/cli/src/program.js';
import { OPTIONS, TEXT_FILES } from '../../packages/io/src/read/text-files.fixture.js';
import { chartFile, edgeFile } from './photographs.fixture.js';
import { hasShared, readSharedJson, sharedPath } from './shared.js';

/** Runs the command in this process, since a hundred child processes would take a minute. */
async function command(...args) {
  let printed = '';
  const spies = [
    vi.spyOn(process.stdout, 'write').mockImplementation((text, done) => ((printed += text), done?.(), true)),
    vi.spyOn(process.stderr, 'write').mockImplementation(() => true),
  ];
  const status = await run([...args, '--json']).finally(() => spies.forEach((spy) => spy.mockRestore()));
  return { status, ...JSON.parse(printed || '{}') };
}

const flagsOf = (options) => Object.entries(options).map(([key, value]) => `${flagName(key)}=${value}`);

function optionsOf(flags) {
  const pairs = flags.flatMap((flag, i) => (i % 2 === 0 ? [[flag.slice(2), flags[i + 1]]] : []));
  const camel = (name) => name.replace(/-(.)/g, (_, letter) => letter.toUpperCase());
  return Object.fromEntries(pairs.map(([name, text]) => [camel(name), Number.isNaN(+text) ? text : +text]));
}

/** One point that any curve that reaches it meets, and one, limited where it can be, that lies among the curves. */
function specificationFor(curves) {
  const [first] = curves;
  const frequency =
    first.fixed?.frequency?.value ?? Number((0.7 * extentOf([first])[0] + 0.3 * extentOf([first])[1]).toPrecision(3));
  const easy = { frequency, min: 0, unit: frequencyUnitOf(first) };
  const values = judgeCurves(curves, [easy]).checks.map(({ value }) => value ?? 0);
  const min = Math.min(1, Math.max(0, values.sort((a, b) => a - b)[values.length >> 1]));
  const field = first.axis === 'field' || first.fixed?.field ? [0, 15] : undefined;
  return [easy, { ...easy, min, orientation: first.orientation, field }];
}

const asFlag = ({ min, frequency, unit, orientation, field }) =>
  [`--min=${min}@${frequency}${unit}`, orientation, field?.join('-')].filter(Boolean).join(':');
const asJson = (result) => JSON.parse(toJson(result));
const outcomes = ({ checks }) => checks.map(({ pointIndex, value, pass }) => [pointIndex, value, pass]);

async function expectAgreement(path, options) {
  const flags = flagsOf(options);
  const result = await read(readFileSync(path), { ...options, name: path }).catch((error) => {
    if (error.name !== 'MtfError') throw error;
  });
  const printed = await command(path, ...flags);
  expect(printed.status).toBe(result ? 0 : 2);
  if (!result) return;

  // The command adds an edge's spread functions to its SFR.
  const { curves, warnings, assumed, ignored } = asJson({ ...result, photograph: undefined });
  const shown = result.photograph ? printed.curves.slice(0, curves.length) : printed.curves;
  expect(JSON.stringify(shown)).toBe(JSON.stringify(curves));
  expect([printed.warnings, printed.assumed, printed.ignored]).toEqual([warnings, assumed, ignored]);

  for (const group of groupCurves(result.curves)) {
    const sorted = ({ values }) => values.toSorted().join();
    expect(plotSlices(group).curves.map(({ curve }) => sorted(curve))).toEqual(group.map(sorted));
    const lens = group.filter((curve) => isModulation(curve) && frequencyUnitOf(curve) && !roleOf(curve));
    if (lens.length === 0) continue;

    const specification = specificationFor(lens);
    const verdict = judgeCurves(group, specification);
    const drawn = plotSlices(group, { specification }).verdict;
    expect([drawn.pass, outcomes(drawn)]).toEqual([verdict.pass, outcomes(verdict)]);

    // The command judges the whole file, whose other groups may need a scale.
    const scale = { pitch: 5, efl: 50 };
    const whole = judgeCurves(result.curves, specification, scale);
    const extra = result.photograph ? [] : ['--pixel-pitch=5', '--efl=50'];
    const checked = await command('check', path, ...flags, ...specification.map(asFlag), ...extra);
    const skipped = checked.skipped.filter(({ curveIndex }) => curveIndex < result.curves.length);
    expect([checked.status, checked.checks, skipped]).toEqual([whole.pass ? 0 : 1, whole.checks, whole.skipped]);
  }
}

const FIXTURES = {
  ...Object.fromEntries(
    Object.entries(TEXT_FILES).map(([name, [text, own]]) => [name, [text, { ...OPTIONS, ...own }]]),
  ),
  'a short ideal beside a measurement': [
    'Frequency (cy/mm),Measured,Theoretical\n0,1,1\n10,0.9,0.95\n50,0.6,\n100,0.3,\n',
  ],
  'a table in cy/µm': ['Frequency (cy/µm),MTF\n0,1\n0.05,0.6\n0.1,0.3\n'],
  'a table in cy/deg': ['Frequency (cy/deg),MTF\n0,1\n15,0.6\n30,0.3\n'],
  'an edge': [edgeFile(), { pitch: 5 }],
  'an edge with a gamma that is refused': [edgeFile(), { pitch: 5, gamma: 0.45 }],
  'a chart': [chartFile()],
};

describe('read, a plot and the command give the same curves and verdicts', () => {
  test.each(Object.keys(FIXTURES))('of %s', (name) => {
    const [contents, options = {}] = FIXTURES[name];
    return expectAgreement(join(scratch({ file: contents }), 'file'), options);
  });

  describe.skipIf(!hasShared)('of the sample', () => {
    const samples = () => [
      ...readSharedJson('samples/expected.json').map(({ file, flags = [] }) => [`samples/${file}`, flags]),
      ...readdirSync(sharedPath('samples/edges')).flatMap((name) =>
        name.endsWith('.json') ? [] : [[`samples/edges/${name}`, []]],
      ),
      ['samples/charts/imatest-sfrplus.json', []],
      ['lenses/cooke.zmx', []],
      ...readSharedJson('faults/cases.json').flatMap(({ args: [file, ...flags] }) =>
        file.includes('.') ? [[`faults/${file}`, flags]] : [],
      ),
    ];
    test.each(hasShared ? samples() : [['files', []]])('%s %j', (file, flags) =>
      expectAgreement(sharedPath(file), optionsOf(flags)),
    );
  });
});
