import { GLOBALS_UPDATED } from 'storybook/internal/core-events';
import { addons } from 'storybook/manager-api';
import { preferredTheme, THEMES, type ThemeName } from '../src/theme/themes';

addons.setConfig({
  theme: THEMES[preferredTheme()],
  // The tools have their controls on the page.
  layoutCustomisations: { showPanel: ({ storyId }, usual) => usual && !storyId?.startsWith('tools-') },
});

addons.register('mtf-kit/theme', (api) => {
  api.on(GLOBALS_UPDATED, ({ globals }: { globals: { theme?: ThemeName } }) => {
    api.setOptions({ theme: THEMES[globals.theme ?? preferredTheme()] });
  });
});
