import type { ArgTypes, StoryContext, StoryObj } from '@storybook/react-vite';
import type { ComponentType, ReactElement } from 'react';
import type { ApiMember } from '../reference/api-types';
import { findExport } from '../reference/find-export';
import { forUsers, toAttributes } from './source';

const CATEGORIES: Record<string, string | undefined> = {
  PlotProps: 'Size, state and interaction',
  FigureOptions: 'Figure',
  UnitOptions: 'Frequency unit',
  FrequencyScale: 'Frequency unit',
};

function controlOf({ name, type, choices }: ApiMember): ArgTypes[string]['control'] {
  if (name === 'data' || name === 'kind' || type.includes('=>')) return false;
  if (choices) return 'select';
  if (type.startsWith('boolean')) return 'boolean';
  if (type === 'number' || type === 'number | string') return 'number';
  return type === 'string' || type === 'unknown' ? 'text' : 'object';
}

function argTypeOf(member: ApiMember): ArgTypes[string] {
  const { doc, type, choices, optional, owner } = member;
  // A default that is a literal has a column of its own, and one that needs words stays among them.
  const [, description = doc, literal] = /^(.*?) ?Default (true|false|[\d.]+|'[^']*'|\[.*\])\.$/.exec(doc) ?? [];
  return {
    description,
    type: { name: 'other', value: type, required: !optional },
    control: controlOf(member),
    options: choices,
    table: {
      category: CATEGORIES[owner],
      defaultValue: literal ? { summary: literal } : undefined,
      type: { summary: choices?.map((each) => `'${each}'`).join(' | ') ?? type },
    },
  };
}

interface ComponentStory<Props extends { data: unknown }> {
  /** The component's exported name, and that of the type of its props. */
  names: [component: string, props: string];
  component: ComponentType<Props>;
  data: Props['data'];
  /** The text of the file that exports `data`. */
  source: string;
  args: Partial<Props>;
}

/** A story with a control for every prop of a plot, and code that follows those controls. */
export function componentStory<Props extends { data: unknown }>(story: ComponentStory<Props>): StoryObj {
  const { names, component: Plot, data, source, args } = story;
  const transform = (_: string, context: StoryContext): string => {
    const element = `<${names[0]} ${['data={data}', ...toAttributes(context.args)].join(' ')} />`;
    const setUp = source.replace('export const data', 'const data');
    return forUsers(`import { ${names[0]} } from '@mtf-kit/react';\n${setUp}\nexport const Plot = () => ${element};\n`);
  };
  // Storybook prints the element that `render` returns, and must not meet the data's samples there.
  const WithData = (given: object): ReactElement => (
    <div style={{ maxWidth: /Map/.test(names[1]) ? 560 : 800 }}>
      <Plot {...(given as Props)} data={data} />
    </div>
  );
  const requiredFirst = findExport(names[1]).members.toSorted((a, b) => +a.optional - +b.optional);
  return {
    args,
    argTypes: Object.fromEntries(requiredFirst.map((member) => [member.name, argTypeOf(member)])),
    render: (given) => <WithData {...given} />,
    parameters: {
      controls: { expanded: true },
      docs: { source: { language: 'tsx', transform }, canvas: { sourceState: 'shown' } },
    },
  };
}
