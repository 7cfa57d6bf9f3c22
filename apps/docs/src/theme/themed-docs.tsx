import { DocsContainer, type DocsContainerProps } from '@storybook/addon-docs/blocks';
import type { PropsWithChildren, ReactElement } from 'react';
import { useTheme } from './current-theme';
import { THEMES } from './themes';

export function ThemedDocs(props: PropsWithChildren<DocsContainerProps>): ReactElement {
  return <DocsContainer {...props} theme={THEMES[useTheme()]} />;
}
