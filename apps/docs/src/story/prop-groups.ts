/** The headings of a component's props, in the order shown. A prop that is in none goes under 'Other'. */
export const PROP_GROUPS: Record<string, string> = {
  Common: 'data kind frequencies slices labels specification colormap title width height loading error',
  Markers: 'diffractionLimit mtf50 nyquist peak mask judge tolerance bestFocus marks children',
  Colours: 'clim power log interpolation colors styles',
  Axes: 'xlim ylim xscale yscale invertX twosided againstField frequency aspect xlabel ylabel clabel',
  'Lines and legend': 'line points lineWidth opacity legend defaultHidden hidden onHiddenChange',
  Judging: 'focus only include onVerdict',
  Units: 'unit pitch pictureHeight pictureRows efl',
  'Numbers and words': 'xformat yformat cformat locale strings fontSize warnings emptyText',
  Interaction: 'interactive toolbar tooltip onPointClick link cursor onCursorChange view onViewChange onError',
  Export: 'fileName exportOptions pixelRatio onExport',
  'Outer element': 'id className style role tabIndex',
};

/** Values to try, by prop. An empty list leaves a prop with no control. */
export type Samples = Record<string, readonly unknown[] | undefined>;

/** For the props that are not a switch, a choice or free text. A box for a number or an object starts at 0 or {}, which most refuse. */
export const SAMPLES: Samples = {
  width: [380, 560, '75%'],
  height: [220, 300, 480],
  fontSize: [10, 14, 'inherit'],
  colors: [['teal', 'crimson', 'goldenrod']],
  power: [0.25, 0.5, 1, 2],
  lineWidth: [1, 3],
  opacity: [0.4],
  tolerance: [0.02, 0.05],
  xformat: ['~s', '.1f'],
  yformat: ['.2f'],
  cformat: ['.2f', '~e'],
  locale: ['de-DE', 'fr-FR', 'ar-EG'],
  strings: [{ mtf: 'Kontrast', frequency: 'Ortsfrequenz', field: 'Feld', reset: 'Zurücksetzen', 'cy/mm': 'Lp/mm' }],
  toolbar: [false, 'hover', ['reset', 'png']],
  exportOptions: [{ width: 1200, height: 700, theme: 'dark' }],
  pixelRatio: [2],
};

/** The props that are free text. */
export const TEXTS = ['title', 'xlabel', 'ylabel', 'clabel', 'emptyText', 'fileName'];

/** What a unit needs beside it. */
export const UNIT_SCALES: Record<string, object | undefined> = {
  'cy/px': { pitch: 2 },
  'lw/ph': { pictureHeight: 24 },
  'cy/mrad': { efl: 20 },
};
