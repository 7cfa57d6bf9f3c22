import type { StoryObj } from '@storybook/react-vite';
import type { ComponentType } from 'react';
import type { Control } from './controls';
import { forUsers } from './source';

/** A story that runs an example with a control for each of its props, and shows the example's own file as its code. */
export function example<Props extends object>(
  Example: ComponentType<Props>,
  source: string,
  controls: { [Name in keyof Props]: Control<Props[Name]> },
): StoryObj {
  const entries = Object.entries<Control<unknown>>(controls);
  return {
    args: Object.fromEntries(entries.map(([name, { value }]) => [name, value])),
    argTypes: Object.fromEntries(entries.map(([name, { argType }]) => [name, argType])),
    render: (args) => <Example {...(args as Props)} />,
    parameters: { docs: { source: { code: forUsers(source), language: 'tsx' } } },
  };
}
