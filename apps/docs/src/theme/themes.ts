import { create, type ThemeVars } from 'storybook/theming';

export type ThemeName = 'light' | 'dark';

const SHARED = {
  brandTitle: 'mtf-kit',
  brandUrl: './',
  brandTarget: '_self',
  fontBase: '-apple-system, "Segoe UI", Roboto, "Liberation Sans", sans-serif',
};

/** Storybook's own colours. Those of the stories are in page.css. */
export const THEMES: Record<ThemeName, ThemeVars> = {
  light: create({ ...SHARED, base: 'light', colorSecondary: '#0068a3', appBg: '#f4f6f8', appPreviewBg: '#ffffff' }),
  dark: create({
    ...SHARED,
    base: 'dark',
    colorSecondary: '#56b4e9',
    appBg: '#0e1116',
    appContentBg: '#14181e',
    appPreviewBg: '#14181e',
    barBg: '#14181e',
  }),
};

export function preferredTheme(): ThemeName {
  return matchMedia('(prefers-color-scheme: dark)').matches ? 'dark' : 'light';
}
