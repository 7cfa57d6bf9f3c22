/** A row for each angle to the radius. Every SFR is 1 − k / 160 at sample k. */
export function mapperFile({ version = 1, samples = 64, contrast = 1, angles = [5, 85, 45, 10, 80] } = {}) {
  const sfr = Array.from({ length: samples }, (_, k) => contrast * (1 - k / 160));
  const leading = (angle, i) =>
    [[4], [0, 100 * i, 50, 4, angle], [0, 100 * i, 50, 4, angle, 9, 9, 9, 9, 9, 9, 8, 60]][version];
  const rows = angles.map(
    (angle, i) => `${[...leading(angle, i), ...sfr].map((value) => value.toFixed(6)).join(' ')} \n`,
  );
  return (version === 2 ? '# MTF Mapper SFR, output format version 2 \n# column  1: block_id\n' : '') + rows.join('');
}

export function imatestFile() {
  return `Imatest,5.2,Master,SFR
File,chart.tif
Run date,03/04/2025 10:15

Cy/Pxl,LW/PH,MTF (Y),MTF (Red),Noise
0,0,1,1,0.1
0.25,1500,1.08,0.9,0.1
0.5,3000,0.3,0.25,0.1

x (pixels),Y edge,Red edge
-1,0.1,0.1
1,0.9,0.9

N,MTF50 (Cy/Pxl),MTF50 (LW/PH)
1,0.43,2580
`;
}

export function imatestJsonFile(
  MTF = { freq1units: 'Cy/Pxl', freq1: [0, 0.25, 0.5], mtf_r: [1, 0.9, 0.25], mtf_y: [1, 1.08, 0.3] },
) {
  return `${JSON.stringify({ sfrResults: { version: 'Imatest 5.2 Master SFR', mtf50: [0.43], MTF } }, null, 1)}\n`;
}
