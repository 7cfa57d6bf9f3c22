import type { Preview } from '@storybook/react-vite';
import { ExamplesPage } from '../src/story/examples-page';
import { followToolbar } from '../src/theme/current-theme';
import '../src/theme/page.css';
import { ThemedDocs } from '../src/theme/themed-docs';
import { preferredTheme } from '../src/theme/themes';

followToolbar();

const preview: Preview = {
  globalTypes: {
    theme: {
      description: 'Light or dark',
      toolbar: {
        dynamicTitle: true,
        items: [
          { value: 'light', title: 'Light', icon: 'sun' },
          { value: 'dark', title: 'Dark', icon: 'moon' },
        ],
      },
    },
  },
  initialGlobals: { theme: preferredTheme() },
  parameters: {
    controls: { disableSaveFromUI: true },
    docs: { container: ThemedDocs, page: ExamplesPage, codePanel: true },
    options: {
      storySort: {
        order: [
          'Getting started',
          'Gallery',
          'Tools',
          ['Workbench', 'Lens file', 'Compare a file', 'Slanted edge', 'Camera budget', 'Production dashboard'],
          'Components',
          [
            'MtfPlot',
            'PsfPlot',
            'WavefrontPlot',
            'ThroughFocusPlot',
            'FieldPlot',
            'FieldFocusPlot',
            'ChartPlot',
            'LayoutPlot',
            'SpecificationTable',
            'MtfViewer',
            'SlantedEdge',
            'useMtf',
            'useMtfFile',
            'useTracedLens',
          ],
          'Plots',
          ['Conventions', 'Interaction', 'Make it your own', 'On the page'],
          'Optics',
          ['Making an MTF', 'Slices and queries', 'Pupils', 'Imaging', 'Figures of merit', 'Warnings and errors'],
          'Reference',
        ],
      },
    },
  },
};

export default preview;
