import type { MtfWarning } from '@mtf-kit/core';
import type { Figure } from './figure.js';
import { node, type SvgNode } from './node.js';
import type { FigureOptions } from './options.js';
import { cleanText, shorten, text, wrap } from './text.js';
import { BACKGROUND, cautionSign, INK } from './theme.js';
import { fill, wordsOf, type Words } from './words.js';

/** Clear space around a figure, in pixels. */
export const PADDING = 6;
const MAX_NOTE_LINES = 6;
const NOTE_SCALE = 0.9;

/** What surrounds any figure: a title above it and warnings below. */
export interface Page {
  width: number;
  fontSize: number;
  words: Words;
  title: string;
  /** Where the space under the title begins. */
  top: number;
  warnings: readonly MtfWarning[];
  /** Of the warnings, in the figure's language. */
  messages: string[];
  /** The lines of each warning that is drawn. */
  notes: string[][];
  notesHeight: number;
}

const noteLineHeight = (fontSize: number): number => Math.round(1.2 * fontSize);

function wrapWarnings(given: string[], words: Words, width: number, fontSize: number, maxLines: number): string[][] {
  const messages = [...given];
  const room = Math.ceil(maxLines / 2);
  if (messages.length > room) {
    const shown = Math.min(room, maxLines - 1);
    const count = messages.length - shown;
    const [one, many] = shown ? (['oneMoreWarning', 'moreWarnings'] as const) : (['oneWarning', 'warnings'] as const);
    messages.splice(shown, count, words.say(count > 1 ? many : one, { count }));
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
  const words = wordsOf(options);
  const messages = warnings.map(({ code, message }) => fill(words.lookUp(code) ?? '{message}', { message }));
  const notes = wrapWarnings(messages, words, noteWidth, NOTE_SCALE * fontSize, maxLines);
  const notesHeight = notes.length > 0 ? notes.flat().length * lineHeight + PADDING : 0;
  return {
    width,
    fontSize,
    words,
    title,
    top: PADDING + (title ? Math.round(1.6 * fontSize) : 0),
    warnings,
    messages,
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

function drawNotes({ notes, notesHeight, fontSize, messages, width, words }: Page, height: number): SvgNode[] {
  if (notes.length === 0) return [];
  let y = height - notesHeight - 2;
  const lineHeight = noteLineHeight(fontSize);
  const isMirrored = words.direction === 'rtl';
  const inset = (by: number): number => (isMirrored ? width - PADDING - by : PADDING + by);
  const drawn = notes.flatMap((lines) => [
    cautionSign(inset(fontSize / 2), y + lineHeight - fontSize / 3, fontSize / 12),
    ...lines.map((line) => text(line, inset(1.4 * fontSize), (y += lineHeight))),
  ]);
  const style = { 'font-size': NOTE_SCALE * fontSize, 'text-anchor': isMirrored ? 'end' : undefined };
  return [
    node('g', { class: 'mtf-warnings', ...style }, [node('title', {}, [cleanText(messages.join(' '))]), ...drawn]),
  ];
}

type Content = Omit<Figure, 'width' | 'fontSize' | 'warnings' | 'locale' | 'strings' | 'direction'>;

/** Puts a figure's own drawing on its page. */
export function finishFigure(page: Page, content: Content): Figure {
  const { width, fontSize, title, warnings, messages, words } = page;
  const { locale, strings, direction } = words;
  const { height } = content;
  const drawing = [...drawTitle(page), ...content.nodes, ...drawNotes(page, height)];
  const cautions = messages.map((message) => words.say('warning', { message }));
  return {
    ...content,
    width,
    fontSize,
    ...(locale && { locale }),
    strings,
    direction,
    warnings,
    summary: cleanText([title && `${title}.`, content.summary, ...cautions].join(' ').trim()),
    nodes: [
      node('rect', { width, height, fill: BACKGROUND }),
      node('g', { 'font-size': fontSize, fill: INK }, drawing),
    ],
  };
}
