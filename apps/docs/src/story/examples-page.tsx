import { Anchor, Canvas, Controls, Description, DocsContext, Heading, Title } from '@storybook/addon-docs/blocks';
import { useContext, type ReactElement } from 'react';

/** A page of the manual: every story of one file, each with its own text, code and controls. */
export function ExamplesPage(): ReactElement {
  const stories = useContext(DocsContext).componentStories();
  return (
    <>
      <Title />
      <Description of="meta" />
      {stories.map(({ id, name, moduleExport, initialArgs }) => (
        <Anchor key={id} storyId={id}>
          <Heading>{name}</Heading>
          <Description of={moduleExport} />
          <Canvas of={moduleExport} />
          {Object.keys(initialArgs).length > 0 && <Controls of={moduleExport} />}
        </Anchor>
      ))}
    </>
  );
}
