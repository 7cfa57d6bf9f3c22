/** Nodes and weights that integrate over [−1, 1]. */
export interface Rule {
  nodes: Float64Array;
  weights: Float64Array;
}

const rules = /* @__PURE__ */ new Map<number, Rule>();

/** The Legendre polynomial of degree n at x, and its slope. */
function legendre(n: number, x: number): { value: number; slope: number } {
  let previous = 1;
  let value = x;
  for (let k = 2; k <= n; k++) {
    const next = ((2 * k - 1) * x * value - (k - 1) * previous) / k;
    previous = value;
    value = next;
  }
  return { value, slope: (n * (previous - x * value)) / ((1 - x) * (1 + x)) };
}

function buildRule(n: number): Rule {
  const nodes = new Float64Array(n);
  const weights = new Float64Array(n);
  for (let i = 0; i < n / 2; i++) {
    // Tricomi's estimate of the root, from which Newton's method needs three steps at most.
    let x = (1 - (n - 1) / (8 * n ** 3)) * Math.cos((Math.PI * (i + 0.75)) / (n + 0.5));
    let at = legendre(n, x);
    for (let step = 0; step < 4 && Math.abs(at.value / at.slope) > 1e-16; step++) {
      x -= at.value / at.slope;
      at = legendre(n, x);
    }
    nodes[i] = -x;
    nodes[n - 1 - i] = x;
    weights[i] = weights[n - 1 - i] = 2 / ((1 - x) * (1 + x) * at.slope ** 2);
  }
  return { nodes, weights };
}

/** A Gauss–Legendre rule of at least `order` nodes. Orders are rounded up to eight an octave, so few rules are kept. */
export function gaussLegendre(order: number): Rule {
  const step = 1 << Math.max(0, 28 - Math.clz32(order));
  const n = step * Math.ceil(order / step);
  let rule = rules.get(n);
  if (!rule) rules.set(n, (rule = buildRule(n)));
  return rule;
}
