import type { StoryContext, StoryObj } from '@storybook/react-vite';
import type { ComponentType } from 'react';
import type { Control } from './controls';
import { forUsers, toElement } from './source';

/** A story that runs an example with a control for each of its props. Its code is the example's own file. */
export function example<Props extends object>(
  Example: ComponentType<Props>,
  source: string,
  controls: { [Name in keyof Props]: Control<Props[Name]> },
): StoryObj {
  const entries = Object.entries<Control<unknown>>(controls);
  // A reader can clear a menu, or every tick of a list, and an example needs all its props.
  const propsOf = (args: Record<string, unknown>): object =>
    Object.fromEntries(
      entries.map(([name, { value }]) => [name, [args[name] ?? []].flat().length ? args[name] : value]),
    );
  // The component's own name does not outlive a minifier.
  const [, name] = /^export function ([A-Z]\w*)/m.exec(source) ?? [];
  const transform = (_: string, { args }: StoryContext): string =>
    forUsers(source, entries.length > 0 ? `export const App = () => ${toElement(name, propsOf(args))};` : '');
  return {
    args: Object.fromEntries(entries.map(([key, { value }]) => [key, value])),
    argTypes: Object.fromEntries(entries.map(([key, { argType }]) => [key, argType])),
    render: (args) => <Example {...(propsOf(args) as Props)} />,
    parameters: { docs: { source: { language: 'tsx', transform } } },
  };
}
