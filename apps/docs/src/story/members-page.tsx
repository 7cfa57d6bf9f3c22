import { Fragment, type ReactElement } from 'react';
import { Members } from '../reference/members';
import { ExamplesPage } from './examples-page';

/** The parameters for a page of examples that ends in the members of some types, each under its heading. */
export function withMembers(types: Record<string, string>): object {
  const page = (): ReactElement => (
    <>
      <ExamplesPage />
      {Object.entries(types).map(([heading, name]) => (
        <Fragment key={name}>
          <h2>{heading}</h2>
          <Members of={name} />
        </Fragment>
      ))}
    </>
  );
  return { docs: { page } };
}
