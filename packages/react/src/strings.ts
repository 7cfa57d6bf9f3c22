import { DEFAULT_STRINGS as FIGURE_STRINGS } from '@mtf-kit/plot';
import { TABLE_STRINGS } from './cards/specification-table.js';
import { VIEWER_STRINGS } from './cards/viewer-strings.js';
import { EDGE_STRINGS } from './edge/strings.js';
import { CONTROL_STRINGS } from './plot/strings.js';

export type Strings = typeof FIGURE_STRINGS &
  typeof CONTROL_STRINGS &
  typeof TABLE_STRINGS &
  typeof VIEWER_STRINGS &
  typeof EDGE_STRINGS;

/** Every word that a component shows or announces, in English. One translation of it serves all components. */
export const DEFAULT_STRINGS: Readonly<Strings> = /* @__PURE__ */ Object.assign(
  {},
  FIGURE_STRINGS,
  CONTROL_STRINGS,
  TABLE_STRINGS,
  {
    ...VIEWER_STRINGS,
    ...EDGE_STRINGS,
  },
);
