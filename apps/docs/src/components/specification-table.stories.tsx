import { SpecificationTable } from '@mtf-kit/react';
import type { Meta } from '@storybook/react-vite';
import { componentStory } from '../story/component-story';
import { data } from './examples/four-fields';
import source from './examples/four-fields?raw';

/**
 * Each curve against each point of a specification, with the failing curves first. The verdict is that of
 * `judgeCurves`, of a plot and of the command.
 */
const meta: Meta = { title: 'Components/SpecificationTable', tags: ['autodocs'] };
export default meta;

export const Certificate = {
  name: "A lens's certificate",
  ...componentStory({
    names: ['SpecificationTable', 'SpecificationTableProps'],
    component: SpecificationTable,
    data,
    source,
    args: {
      specification: [
        { frequency: 20, min: 0.8 },
        { frequency: 50, min: 0.7, field: [0, 10] },
        { frequency: 50, min: 0.4 },
      ],
    },
    samples: {
      specification: [[{ frequency: 20, min: 0.6 }], [{ frequency: 50, min: 0.6, orientation: 'sagittal' }]],
      only: [['tangential']],
      yformat: ['.0%'],
      strings: [{ tableCurve: 'Kurve', tableFail: '{failed} von {count} Prüfungen nicht bestanden' }],
    },
  }),
};
