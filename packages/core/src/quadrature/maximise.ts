const GOLDEN = 0.6180339887498949;
/** A peak that the scan saw at less than this share of the highest cannot be the highest. */
const CONTENDER = 0.85;
const MAX_CONTENDERS = 8;
const SECTIONS = 30;

interface Sample {
  at: number;
  value: number;
}

const highestFirst = (a: Sample, b: Sample): number => b.value - a.value;

function goldenSection(sample: (at: number) => Sample, from: number, to: number): Sample {
  let left = sample(to - GOLDEN * (to - from));
  let right = sample(from + GOLDEN * (to - from));
  for (let i = 0; i < SECTIONS; i++) {
    if (left.value > right.value) {
      to = right.at;
      [left, right] = [sample(to - GOLDEN * (to - from)), left];
    } else {
      from = left.at;
      [left, right] = [right, sample(from + GOLDEN * (to - from))];
    }
  }
  return left.value > right.value ? left : right;
}

/** Where a function is highest in a range. It may have many peaks, each several of the scan's `steps` wide. */
export function maximise(of: (at: number) => number, [from, to]: readonly [number, number], steps: number): number {
  const sample = (at: number): Sample => ({ at, value: of(at) });
  const scan = Array.from({ length: steps + 1 }, (_, i) => sample(i === steps ? to : from + ((to - from) * i) / steps));
  const peaks = scan
    .map((peak, i) => ({ ...peak, before: scan[i - 1] ?? peak, after: scan[i + 1] ?? peak }))
    .filter(({ value, before, after }) => value >= before.value && value >= after.value)
    .sort(highestFirst);
  return peaks
    .slice(0, MAX_CONTENDERS)
    .filter(({ value }) => value >= CONTENDER * peaks[0].value)
    .flatMap((peak) => [peak, goldenSection(sample, peak.before.at, peak.after.at)])
    .sort(highestFirst)[0].at;
}
