import type { MtfWarning } from '@mtf-kit/core';
import type { Figure } from './figure.js';
import { node, type SvgNode } from './node.js';
import type { FigureOptions } from './options.js';
import { cleanText, shorten, text, wrap } from './text.js';
import { BACKGROUND, CAUTION, INK } from './theme.js';

/** Clear space around a figure, in pixels. */
export const PADDING = 6;
const MAX_NOTE_LINES = 6;
const NOTE_SCALE = 0.9;

/** What surrounds any figure: a title above it and warnings below. */
export interface Page {
  width: number;
  fontSize: number;
  title: string;
  /** Where the space under the title begins. */
  top: number;
  warnings: readonly MtfWarning[];
  /** The lines of each warning that is drawn. */
  notes: string[][];
  notesHeight: number;
}

const noteLineHeight = (fontSize: number): number => Math.round(1.2 * fontSize);

function wrapWarnings(warnings: readonly MtfWarning[], width: number, fontSize: number, maxLines: number): string[][] {
  const messages = warnings.map(({ message }) => message);
  const room = Math.ceil(maxLines / 2);
  if (messages.length > room) {
    const shown = Math.min(room, maxLines - 1);
    const left = messages.length - shown;
    messages.splice(shown, left, `${left}${shown ? ' more' : ''} warning${left > 1 ? 's' : ''}`);
  }
  const linesEach = Math.floor(maxLines / messages.length);
  return messages.map((message) => wrap(message, width, fontSize, linesEach));
}

export function planPage(options: FigureOptions, defaultWidth: number, given: readonly MtfWarning[]): Page {
  const warnings = options.warnings === false ? [] : given;
  const { width = defaultWidth, height = Infinity, title = '' } = options;
  // Margins are in font sizes, so smaller type leaves a small tile room for its data.
  const { fontSize = Math.max(4, Math.floor(Math.min(12, width / 20, height / 12))) } = options;
  const lineHeight = noteLineHeight(fontSize);
  const maxLines = Math.max(1, Math.min(MAX_NOTE_LINES, Math.floor(height / 6 / lineHeight)));
  const noteWidth = width - 2 * PADDING - 1.4 * fontSize;
  const notes = wrapWarnings(warnings, noteWidth, NOTE_SCALE * fontSize, maxLines);
  const notesHeight = notes.length > 0 ? notes.flat().length * lineHeight + PADDING : 0;
  return {
    width,
    fontSize,
    title,
    top: PADDING + (title ? Math.round(1.6 * fontSize) : 0),
    warnings,
    notes,
    notesHeight,
  };
}

function drawTitle({ title, width, fontSize }: Page): SvgNode[] {
  const size = 1.15 * fontSize;
  // Bold type runs an eighth wider.
  const content = shorten(title, width - 2 * PADDING, 1.125 * size);
  const style = { 'text-anchor': 'middle', 'font-size': size, 'font-weight': 'bold' };
  return title ? [text(content, width / 2, PADDING + fontSize, style)] : [];
}

function drawNotes({ notes, notesHeight, fontSize, warnings }: Page, height: number): SvgNode[] {
  if (notes.length === 0) return [];
  let y = height - notesHeight - 2;
  const lineHeight = noteLineHeight(fontSize);
  const drawn = notes.flatMap((lines) => [
    node('path', {
      d: 'M0,1L6,-10L12,1ZM5.3,-6.5v4h1.4v-4ZM5.3,-1.5v1.4h1.4v-1.4Z',
      transform: `translate(${PADDING},${y + lineHeight}) scale(${fontSize / 12})`,
      fill: CAUTION,
      'fill-rule': 'evenodd',
    }),
    ...lines.map((line) => text(line, PADDING + 1.4 * fontSize, (y += lineHeight))),
  ]);
  const inFull = node('title', {}, [cleanText(warnings.map(({ message }) => message).join(' '))]);
  return [node('g', { class: 'mtf-warnings', 'font-size': NOTE_SCALE * fontSize }, [inFull, ...drawn])];
}

type Content = Omit<Figure, 'width' | 'fontSize' | 'warnings'>;

/** Puts a figure's own drawing on its page. */
export function finishFigure(page: Page, content: Content): Figure {
  const { width, fontSize, title, warnings } = page;
  const { height } = content;
  const drawing = [...drawTitle(page), ...content.nodes, ...drawNotes(page, height)];
  const sentences = [title && `${title}.`, content.summary, ...warnings.map(({ message }) => `Warning: ${message}`)];
  return {
    ...content,
    width,
    fontSize,
    warnings,
    summary: cleanText(sentences.join(' ').trim()),
    nodes: [
      node('rect', { width, height, fill: BACKGROUND }),
      node('g', { 'font-size': fontSize, fill: INK }, drawing),
    ],
  };
}
