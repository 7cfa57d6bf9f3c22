import { node, segment, type Box, type SvgNode } from '../figure/node.js';
import type { Page } from '../figure/page.js';
import { text, textWidth } from '../figure/text.js';
import { CAUTION, cautionSign } from '../figure/theme.js';
import { colorFraction, type ColorScale } from '../color/color-scale.js';
import { colorAt } from '../color/colormaps.js';
import type { RatedEdge } from './mtf50-values.js';

/** Marks lie on the photograph, which looks the same on a light page and a dark one. */
const OUTLINE = '#1a1a1a';
const PAPER = '#ffffff';

/**
 * A coloured bar along each edge, with its value on it where every value has room. A doubtful edge has an amber
 * rim and a caution sign. `zoom` is figure pixels for each of the picture's.
 */
export function drawEdgeMarks(
  edges: RatedEdge[],
  scale: ColorScale,
  frame: Box,
  zoom: number,
  { fontSize, words }: Page,
): SvgNode[] {
  const size = 0.85 * fontSize;
  const marks = edges.map((edge) => {
    const [x, y] = [frame.x + edge.position.x * zoom, frame.y + edge.position.y * zoom];
    const isVertical = Math.abs(edge.azimuth - edge.angle) < 1;
    const half = Math.max(2, (zoom * (isVertical ? edge.roi.height : edge.roi.width)) / 2);
    const label = edge.mtf50 < 1 ? words.number(edge.mtf50, '.2f') : words.number(edge.mtf50);
    const [width, height] = [textWidth(label, size) + 4, size + 3];
    return { edge, x, y, half, label, box: { x: x - width / 2, y: y - height / 2, width, height } };
  });
  const hasRoom = marks.every(({ box }, i) => marks.slice(0, i).every((other) => !overlap(box, other.box)));

  return marks.map(({ edge, x, y, half, label, box }) => {
    // The azimuth is across the edge and has +y up.
    const [dx, dy] = [half * Math.sin(edge.azimuth), half * Math.cos(edge.azimuth)];
    const d = segment(x - dx, y - dy, x + dx, y + dy);
    const thickness = Math.max(3, Math.min(8, half / 2));
    const fraction = colorFraction(scale, edge.mtf50);
    const color = colorAt(scale.colormap, fraction);
    const value = words.quantity(edge.mtf50, edge.sfr.unit);
    const ink = fraction > 0.55 ? OUTLINE : PAPER;
    const isDoubtful = edge.warnings.length > 0;
    const name = `${edge.sfr.label}, ${words.say(edge.orientation)}${isDoubtful ? `, ${words.say('doubtful')}` : ''}`;
    const rim = isDoubtful
      ? { stroke: CAUTION, 'stroke-width': thickness + 3 }
      : { stroke: OUTLINE, 'stroke-width': thickness + 1.2 };
    return node('g', { class: 'mtf-edge', 'stroke-linecap': 'round' }, [
      node('title', {}, [`${name}: ${words.say('mtf50At', { value })}`]),
      node('path', { d, ...rim }),
      node('path', { d, stroke: color, 'stroke-width': thickness }),
      ...(hasRoom
        ? [
            node('rect', { ...box, rx: 3, fill: color, stroke: OUTLINE, 'stroke-width': 0.6 }),
            text(label, x, y + 0.35 * size, { 'text-anchor': 'middle', 'font-size': size, fill: ink }),
          ]
        : []),
      ...(isDoubtful ? [drawCaution(x + (hasRoom ? box.width / 2 : 0) + 5, y - 5)] : []),
    ]);
  });
}

function drawCaution(x: number, y: number): SvgNode {
  return node('g', { stroke: OUTLINE, 'stroke-width': 0.7 }, [cautionSign(x, y, 0.85)]);
}

function overlap(a: Box, b: Box): boolean {
  return a.x < b.x + b.width && b.x < a.x + a.width && a.y < b.y + b.height && b.y < a.y + a.height;
}
