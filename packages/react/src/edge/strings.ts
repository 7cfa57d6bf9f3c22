import type { Words } from '../ui/words.js';

/** The label of a colour channel's curve, such as 'Red', is a key too. */
export const EDGE_STRINGS = {
  edge: 'Slanted edge',
  edgeInvitation: 'Drop a photograph of a slanted edge here, or click to choose one: PNG, TIFF or JPEG.',
  edgeAnother: 'Choose or drop another photograph',
  edgeNamed: '{name}: choose or drop another photograph',
  edgeReading: 'Reading the photograph…',
  edgeReadingNamed: 'Reading {name}…',
  edgeEmpty: 'The curve appears here. Nothing is uploaded.',
  edgeRegion: 'Region of the photograph. Arrow keys move it, Shift and arrow keys resize it, plus and minus zoom.',
  edgeRegionAt: '{width} × {height} px at {x}, {y}',
  edgeTools: 'Photograph tools',
  edgePrevious: 'Previous edge',
  edgeNext: 'Next edge',
  edgeCount: '{count} edges',
  edgeNumber: 'Edge {number} of {count}',
  edgeZoomIn: 'Zoom in on the region',
  edgeZoomOut: 'Zoom out of the region',
  edgeMtf50Peak: 'MTF50 from the peak',
  edgeAtNyquist: 'At Nyquist',
  edgeSlantFromVertical: 'Slant from vertical',
  edgeSlantFromHorizontal: 'Slant from horizontal',
  edgeContrast: 'Contrast',
  edgeChannelShift: 'Red, blue from green',
  edgeNotReached: 'not reached',
};

export type EdgeWords = Words<typeof EDGE_STRINGS>;
