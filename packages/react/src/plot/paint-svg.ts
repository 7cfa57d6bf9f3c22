// Draws the few kinds of element that a figure has straight onto a canvas, for a page that may load no picture.

type Context = CanvasRenderingContext2D;

/** How much of a text lies before its x. */
const ANCHORS: Record<string, number> = { start: 0, middle: 0.5, end: 1 };

/** An attribute that passes down from an element's ancestors. */
function inherited(element: Element, name: string, fallback: string): string {
  return element.closest(`[${name}]`)?.getAttribute(name) ?? fallback;
}

function numbers(element: Element, ...names: string[]): number[] {
  return names.map((name) => parseFloat(element.getAttribute(name) ?? '0'));
}

/** The element that a value such as 'url(#id)' names. */
function target(element: Element, value: string | null): Element | null {
  return element.ownerDocument.getElementById(/^url\(#(.*)\)$/.exec(value ?? '')?.[1] ?? '');
}

function outlineOf(shape: Element): Path2D {
  const path = new Path2D(shape.getAttribute('d') ?? '');
  const [x, y, width, height, rx, cx, cy, r] = numbers(shape, 'x', 'y', 'width', 'height', 'rx', 'cx', 'cy', 'r');
  if (shape.localName === 'rect') path.roundRect(x, y, width, height, rx);
  if (shape.localName === 'circle') path.arc(cx, cy, r, 0, 2 * Math.PI);
  return path;
}

/** A colour, or a gradient across a rectangle. */
function paintOf(context: Context, shape: Element, value: string): string | CanvasGradient {
  const ramp = target(shape, value);
  if (!ramp) return value;
  const [x, y, width, height] = numbers(shape, 'x', 'y', 'width', 'height');
  const [x1, y1, x2, y2] = numbers(ramp, 'x1', 'y1', 'x2', 'y2');
  const end = ramp.hasAttribute('x2') ? x2 : 1;
  const gradient = context.createLinearGradient(x + x1 * width, y + y1 * height, x + end * width, y + y2 * height);
  for (const stop of ramp.querySelectorAll('stop')) {
    gradient.addColorStop(stop.offset.baseVal, stop.getAttribute('stop-color') ?? '#000');
  }
  return gradient;
}

/** Writes a text, whose exponents are `<tspan>`s with a size and a rise of their own. */
function write(context: Context, text: Element, method: 'fillText' | 'strokeText'): void {
  const runs = Array.from(text.childNodes, (child) => {
    const owner = child.nodeName === 'tspan' ? (child as Element) : text;
    const get = (name: string): string => inherited(owner, name, '');
    const font =
      (context.font = `${get('font-style')} ${get('font-weight')} ${get('font-size')}px ${get('font-family')}`);
    const content = child.textContent ?? '';
    return { font, content, width: context.measureText(content).width, dy: numbers(owner, 'dy')[0] };
  });
  const direction = inherited(text, 'direction', 'ltr') as CanvasDirection;
  const anchor = ANCHORS[inherited(text, 'text-anchor', 'start')];
  let [x, y] = numbers(text, 'x', 'y');
  x -= (direction === 'rtl' ? 1 - anchor : anchor) * runs.reduce((sum, { width }) => sum + width, 0);
  for (const { font, content, width, dy } of runs) {
    Object.assign(context, { font, direction, textAlign: 'left' });
    context[method](content, x, (y += dy));
    x += width;
  }
}

function paintShape(context: Context, shape: Element): void {
  const get = (name: string, fallback: string): string => inherited(shape, name, fallback);
  const outline = outlineOf(shape);
  const opacity = context.globalAlpha;
  context.lineWidth = Number(get('stroke-width', '1'));
  context.lineCap = get('stroke-linecap', 'butt') as CanvasLineCap;
  context.lineJoin = get('stroke-linejoin', 'miter') as CanvasLineJoin;
  context.setLineDash((get('stroke-dasharray', '').match(/[\d.]+/g) ?? []).map(Number));

  const order = get('paint-order', '').startsWith('stroke') ? ['stroke', 'fill'] : ['fill', 'stroke'];
  for (const part of order) {
    const value = get(part, part === 'fill' ? '#000' : 'none');
    if (value === 'none') continue;
    context.globalAlpha = opacity * Number(get(`${part}-opacity`, '1'));
    context.fillStyle = context.strokeStyle = paintOf(context, shape, value);
    if (shape.localName === 'text') write(context, shape, part === 'fill' ? 'fillText' : 'strokeText');
    else if (part === 'fill') context.fill(outline, get('fill-rule', 'nonzero') as CanvasFillRule);
    else context.stroke(outline);
  }
}

async function paintImage(context: Context, image: SVGImageElement): Promise<void> {
  const base64 = image.href.baseVal.split(',')[1];
  const bitmap = await createImageBitmap(new Blob([Uint8Array.from(atob(base64), (byte) => byte.charCodeAt(0))]));
  const [x, y, width, height] = numbers(image, 'x', 'y', 'width', 'height');
  context.imageSmoothingEnabled = !image.hasAttribute('image-rendering');
  context.drawImage(bitmap, x, y, width, height);
}

async function paintElement(context: Context, element: SVGGraphicsElement): Promise<void> {
  const { localName } = element;
  if (['defs', 'title', 'clipPath', 'linearGradient'].includes(localName)) return;
  context.save();
  const { a = 1, b = 0, c = 0, d = 1, e = 0, f = 0 } = element.transform?.baseVal.consolidate()?.matrix ?? {};
  context.transform(a, b, c, d, e, f);
  const clip = target(element, element.getAttribute('clip-path'))?.firstElementChild;
  if (clip) context.clip(outlineOf(clip));
  context.globalAlpha *= Number(element.getAttribute('opacity') ?? 1);
  if (localName === 'image') await paintImage(context, element as SVGImageElement);
  else if (localName !== 'svg' && localName !== 'g') paintShape(context, element);
  else for (const child of Array.from(element.children)) await paintElement(context, child as SVGGraphicsElement);
  context.restore();
}

/** Draws what `toSvg` wrote. */
export function paintSvg(context: Context, svg: string): Promise<void> {
  // The policy would report a map's style, though nothing is shown. Its `image-rendering` attribute says the same.
  const unstyled = svg.replace(/(<image [^>]*) style="[^"]*"/g, '$1');
  const root: Element = new DOMParser().parseFromString(unstyled, 'image/svg+xml').documentElement;
  return paintElement(context, root as SVGGraphicsElement);
}
