import type { Args, ArgTypes, StoryContext, StoryObj } from '@storybook/react-vite';
import type { ComponentType, ReactElement } from 'react';
import type { ApiMember } from '../reference/api-types';
import { findExport } from '../reference/find-export';
import { PROP_GROUPS, SAMPLES, TEXTS, UNIT_SCALES, type Samples } from './prop-groups';
import { forUsers, toElement, toLiteral } from './source';

const GROUPED = Object.entries(PROP_GROUPS).flatMap(([group, names]) =>
  names.split(' ').map((name) => ({ group, name })),
);
const MAX_LABEL = 44;

function rankOf({ name }: ApiMember): number {
  const rank = GROUPED.findIndex((each) => each.name === name);
  return rank < 0 ? GROUPED.length : rank;
}

/** Storybook keeps a menu's option in the page's address, so the option is a plain name that stands for the value. */
const optionAt = (index: number): string => `sample-${index + 1}`;

function menuOf(values: readonly unknown[]): ArgTypes[string] {
  const texts = values.map(toLiteral).map((text) => (text.length > MAX_LABEL ? `${text.slice(0, MAX_LABEL)}…` : text));
  const options = values.map((_, k) => optionAt(k));
  return {
    options,
    control: { type: 'select', labels: Object.fromEntries(options.map((option, k) => [option, texts[k]])) },
  };
}

function controlOf({ name, type, choices }: ApiMember, samples: readonly unknown[] | undefined): ArgTypes[string] {
  if (samples) return samples.length > 0 ? menuOf(samples) : { control: false };
  if (choices && name !== 'kind') return { control: 'select', options: choices };
  return { control: type.startsWith('boolean') ? 'boolean' : TEXTS.includes(name) && 'text' };
}

function descriptionOf(member: ApiMember): ArgTypes[string] {
  const { doc, type, choices, optional } = member;
  // A default that is a literal has a column of its own, and one that needs words stays among them.
  const [, description = doc, literal] = /^(.*?) ?Default (true|false|[\d.]+|'[^']*'|\[.*\])\.$/.exec(doc) ?? [];
  return {
    description,
    type: { name: 'other', value: type, required: !optional },
    table: {
      category: GROUPED[rankOf(member)]?.group ?? 'Other',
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
  /** The props that it starts with. */
  args: Partial<Props>;
  /** Values that suit this data, beside those that suit any. */
  samples?: Samples;
}

/** A story that lists every prop of a component, with controls, and with code that follows those controls. */
export function componentStory<Props extends { data: unknown }>(story: ComponentStory<Props>): StoryObj {
  const { names, component: Component, data, source } = story;
  const members = findExport(names[1]).members.toSorted((a, b) => rankOf(a) - rankOf(b));
  const [args, argTypes]: [Args, ArgTypes] = [{ ...story.args }, {}];
  const values = new Map<string, unknown>();
  for (const member of members) {
    const { name } = member;
    let samples = story.samples?.[name] ?? SAMPLES[name];
    if (name in args && (samples || typeof args[name] === 'object')) {
      samples = [args[name], ...(samples ?? []).filter((value) => value !== args[name])];
      args[name] = optionAt(0);
    }
    samples?.forEach((value, k) => values.set(`${name} ${optionAt(k)}`, value));
    argTypes[name] = { ...descriptionOf(member), ...controlOf(member, samples) };
  }

  // A reader can clear any menu, and a required prop then takes its first value again.
  const required = members.flatMap(({ name, optional }) => (optional || name === 'data' ? [] : name));
  const propsOf = (given: Args): Args => {
    const chosen = { ...given, ...Object.fromEntries(required.map((name) => [name, given[name] ?? args[name]])) };
    const props = Object.entries(chosen).map(([name, arg]) => [name, values.get(`${name} ${arg}`) ?? arg]);
    return { ...Object.fromEntries(props), ...UNIT_SCALES[String(values.get(`unit ${given.unit}`))] };
  };
  const transform = (_: string, context: StoryContext): string =>
    forUsers(
      `import { ${names[0]} } from '@mtf-kit/react';\n${source.replace('export const data', 'const data')}`,
      `export const App = () => ${toElement(names[0], propsOf(context.args), 'data={data}')};`,
    );
  // Storybook prints the element that `render` returns, and must not meet the data's samples there.
  const WithData = (given: Args): ReactElement => (
    <div style={{ maxWidth: /^Map/.test(names[1]) ? 560 : 800 }}>
      <Component {...(propsOf(given) as Props)} data={data} />
    </div>
  );
  return {
    args,
    argTypes,
    render: (given) => <WithData {...given} />,
    parameters: {
      controls: { expanded: true },
      docs: { source: { language: 'tsx', transform }, canvas: { sourceState: 'shown' } },
    },
  };
}
