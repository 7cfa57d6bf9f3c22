import { useSyncExternalStore } from 'react';
import { GLOBALS_UPDATED, SET_GLOBALS } from 'storybook/internal/core-events';
import { addons } from 'storybook/preview-api';
import type { ThemeName } from './themes';

const root = document.documentElement;

/** Keeps the page's `data-theme` at the toolbar's choice. A decorator would miss the pages that have no story. */
export function followToolbar(): void {
  for (const event of [SET_GLOBALS, GLOBALS_UPDATED]) {
    addons.getChannel().on(event, ({ globals }: { globals: { theme?: string } }) => {
      root.dataset.theme = globals.theme;
    });
  }
}

function subscribe(onChange: () => void): () => void {
  const observer = new MutationObserver(onChange);
  observer.observe(root, { attributeFilter: ['data-theme'] });
  return () => observer.disconnect();
}

export function useTheme(): ThemeName {
  return useSyncExternalStore(subscribe, () => (root.dataset.theme === 'dark' ? 'dark' : 'light'));
}
