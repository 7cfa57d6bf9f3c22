import { Source } from '@storybook/addon-docs/blocks';
import type { ReactElement } from 'react';
import { useTheme } from '../theme/current-theme';
import { forUsers } from './source';

/** Copyable code in the page's theme, which Storybook's own block does not follow. */
export function Snippet({ code, language = 'tsx' }: { code: string; language?: 'tsx' | 'bash' }): ReactElement {
  return <Source code={language === 'tsx' ? forUsers(code) : code} language={language} dark={useTheme() === 'dark'} />;
}
