import { checkChoice, invalidOption } from '@mtf-kit/core';
import type { Figure } from '../figure/figure.js';
import { node, type SvgNode } from '../figure/node.js';
import { checkAll, checkText, checkTexts } from '../figure/options.js';
import { cleanText } from '../figure/text.js';
import { SVG_NAMESPACE, toSvgNode } from './svg-node.js';

export interface SvgOptions {
  /** Default 'light'. */
  theme?: 'light' | 'dark';
  /** Any colour, or 'none'. Default: the theme's. */
  background?: string;
  /** Values for the CSS variables that a page would set, such as `{ '--mtf-color-1': 'teal' }`. Default: none. */
  variables?: Readonly<Record<string, string>>;
  /** Starts each id. Give each figure its own when several are inlined in one page. Default 'mtf-'. */
  idPrefix?: string;
}

const THEMES = {
  light: { ink: '#1a1a1a', background: '#ffffff' },
  dark: { ink: '#e8e8e8', background: '#16181d' },
};
const FONTS = 'Helvetica, Arial, Liberation Sans, DejaVu Sans, sans-serif';
const ENTITIES: Record<string, string> = { '&': '&amp;', '<': '&lt;', '>': '&gt;', '"': '&quot;' };
/** A CSS variable anywhere in a colour, with its name and any fallback. */
const VARIABLE = /var\(\s*(--[\w-]+)\s*(?:,\s*((?:[^()]|\((?:[^()]|\([^()]*\))*\))*))?\)/g;

function escape(content: string): string {
  return /[^ !#-%'-;=?-~]/.test(content) ? cleanText(content).replace(/[&<>"]/g, (found) => ENTITIES[found]) : content;
}

function write({ tag, attributes, children }: SvgNode, paint: (color: string) => string): string {
  let markup = `<${tag}`;
  // Browsers obey the style, and resvg and Inkscape the attribute's older value.
  const sharp = attributes['image-rendering'] && {
    'image-rendering': 'optimizeSpeed',
    style: 'image-rendering:pixelated',
  };
  for (const [name, given] of Object.entries({ ...attributes, ...sharp })) {
    const value = String(given);
    // Older editors know only SVG 1.1's name for a link, and newer ones know both.
    markup += ` ${name === 'href' ? 'xlink:href' : name}="${escape(name === 'fill' || name === 'stroke' ? paint(value) : value)}"`;
  }
  if (children.length === 0) return `${markup}/>`;
  markup += '>';
  for (const child of children) markup += typeof child === 'string' ? escape(child) : write(child, paint);
  return `${markup}</${tag}>`;
}

function checkId(name: string, value: unknown): void {
  if (typeof value === 'string' && /^[a-z_][\w-]*$/i.test(value)) return;
  throw invalidOption(name, value, 'a letter, then letters, digits, - or _');
}

/**
 * A figure as a standalone SVG file. It needs no DOM, and the same figure gives the same bytes.
 * Colours are written out, since programs other than browsers know no CSS variables.
 */
export function toSvg(figure: Figure, options: SvgOptions = {}): string {
  checkAll('toSvg', options, {
    theme: (name, value) => checkChoice(name, value, ['light', 'dark']),
    background: checkText,
    variables: (name, value) => checkTexts(name, Object.values(value ?? {})),
    idPrefix: checkId,
  });
  const { ink, background } = THEMES[options.theme ?? 'light'];
  const paint = (color: string): string =>
    color
      .replace(VARIABLE, (whole, name: string, fallback?: string) => {
        const given = options.variables?.[name];
        if (given) return given;
        if (name === '--mtf-background') return options.background ?? background;
        return fallback ? paint(fallback) : whole;
      })
      .replace('currentColor', ink);
  const { attributes, children } = toSvgNode(figure, options.idPrefix ?? 'mtf-');
  const namespaces = { xmlns: SVG_NAMESPACE, 'xmlns:xlink': 'http://www.w3.org/1999/xlink' };
  return `${write(node('svg', { ...namespaces, ...attributes, 'font-family': FONTS }, children), paint)}\n`;
}
