/** Values over a disc, row by row from the top, with x and y on the unit circle. */
function overDisc(size, inside, outside) {
  const radius = (size - 1) / 2;
  return Array.from({ length: size * size }, (_, i) => {
    const [x, y] = [((i % size) - radius) / radius, (radius - Math.floor(i / size)) / radius];
    return Math.hypot(x, y) <= 1 ? Math.round(inside(x, y)) : outside;
  });
}

/** `waves` is at 0.5 µm. */
export function codeVFile(waves, { kind = 'WFR', size = 21 } = {}) {
  const values = overDisc(size, (x, y) => 10_000 * waves(x, y), -32768);
  const lines = Array.from({ length: Math.ceil(values.length / 10) }, (_, i) =>
    values.slice(10 * i, 10 * i + 10).join(' '),
  );
  return `! GRD 2 2 WVL 1 is a comment\nA title\nGRD ${size} ${size} ${kind} WVL 0.5 SSZ 10000.0 NDA -32768\n${lines.join('\n')}\n`;
}

/** `fringes` is at 0.5 µm, and the samples are 0.25 mm apart. */
export function zygoFile(fringes, { scale = 0.5, size = 21 } = {}) {
  const frameBytes = 2 * 3 * 3;
  const bytes = Buffer.alloc(834 + frameBytes + 4 * size * size);
  bytes.writeUInt32BE(0x881b036f, 0);
  bytes.writeUInt32BE(834, 6);
  bytes.writeUInt32BE(frameBytes, 60);
  for (const [offset, value] of [
    [52, 3],
    [54, 3],
    [56, 1],
    [68, size],
    [70, size],
    [218, 1],
  ])
    bytes.writeUInt16BE(value, offset);
  for (const [offset, value] of [
    [164, scale],
    [168, 0.5e-6],
    [176, 1],
    [184, 0.25e-3],
  ])
    bytes.writeFloatBE(value, offset);
  overDisc(size, (x, y) => 32768 * fringes(x, y), 2147483640).forEach((count, i) =>
    bytes.writeInt32BE(count, 834 + frameBytes + 4 * i),
  );
  return bytes;
}
