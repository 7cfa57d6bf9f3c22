/** A number to `digits` significant figures, with a true minus sign and no trailing zeros. */
export function formatNumber(value: number, digits = 3): string {
  if (!Number.isFinite(value)) return '–';
  const size = Math.abs(value);
  // Whole digits are never rounded away: 1234 cy/mm is not 1230.
  const rounded = size >= 10 ** digits && size < 1e6 ? Math.round(value) : Number(value.toPrecision(digits));
  const written = size !== 0 && (size < 1e-4 || size >= 1e6) ? rounded.toExponential() : String(rounded);
  return written.replace('e+', 'e').replaceAll('-', '−');
}

/** A unit as it is printed. */
export function formatUnit(unit: string): string {
  return unit === 'um' ? 'µm' : unit;
}

/** A number and its unit, as in '12.5 µm'. */
export function formatQuantity(value: number, unit: string, digits?: number): string {
  return `${formatNumber(value, digits)} ${formatUnit(unit)}`.trim();
}

/** The least and greatest finite values above `floor`, or undefined when there are none. */
export function extentOf(lists: readonly ArrayLike<number>[], floor = -Infinity): [number, number] | undefined {
  let low = Infinity;
  let high = -Infinity;
  for (const given of lists) {
    // A whole grid comes through here, and a loop that meets only one kind of array is several times as fast.
    const list = given instanceof Float64Array ? given : Float64Array.from(given);
    for (let i = 0; i < list.length; i++) {
      const value = list[i];
      if (value < low && value > floor) low = value;
      if (value > high && value < Infinity) high = value;
    }
  }
  return low <= high ? [low, high] : undefined;
}
