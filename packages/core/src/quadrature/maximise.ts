const GOLDEN = (Math.sqrt(5) - 1) / 2;
/** The scan may miss the top of a peak, so each that reaches this share of the highest is refined, up to a few. */
const CANDIDATE_SHARE = 0.85;
const MAX_CANDIDATES = 8;
/** These narrow a bracket to 5e-7 of its width. */
const SECTIONS = 30;

interface Sample {
  at: number;
  value: number;
}

const highestFirst = (a: Sample, b: Sample): number => b.value - a.value;

/** Golden-section search (Press et al., Numerical Recipes, section 10.2). */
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
    .slice(0, MAX_CANDIDATES)
    .filter(({ value }) => value >= CANDIDATE_SHARE * peaks[0].value)
    .flatMap((peak) => [peak, goldenSection(sample, peak.before.at, peak.after.at)])
    .sort(highestFirst)[0].at;
}
