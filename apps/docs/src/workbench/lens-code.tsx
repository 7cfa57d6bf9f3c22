import type { Lens } from '@mtf-kit/core';
import { lensToJson } from '@mtf-kit/io';
import type { ReactElement } from 'react';
import { attempt } from '../story/attempt';
import { Code } from '../story/code';
import { toLiteral } from '../story/source';

/** The lens as code, and as a file for the command. */
export function LensCode({ lens }: { lens: Lens }): ReactElement {
  const text = [
    "import { Mtf, Pupil } from 'mtf-kit/core';",
    `const pupil = new Pupil(${toLiteral(lens.pupil)});`,
    `const mtf = Mtf.fromPupil(pupil, ${toLiteral(lens.focus)});`,
  ].join('\n');
  const file = attempt(() => lensToJson(lens)).value;
  return (
    <Code text={text}>
      {file && (
        <a className="button" download="lens.json" href={`data:application/json,${encodeURIComponent(file)}`}>
          Save lens.json for the command
        </a>
      )}
    </Code>
  );
}
