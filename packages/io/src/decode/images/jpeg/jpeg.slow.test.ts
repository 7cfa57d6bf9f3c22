import { expect, it } from 'vitest';
import { readImage } from '../read-image.js';
import { ENCODED } from './encoded.fixture.js';

const FILES = ENCODED.map(({ base64, ...rest }) => ({ ...rest, bytes: Buffer.from(base64, 'base64') }));

it.each(FILES)('a JPEG that is $name is read or refused, whichever byte is wrong', async ({ bytes }) => {
  for (let place = 0; place < bytes.length; place++) {
    const changed = bytes.map((byte, i) => (i === place ? byte ^ (1 + ((37 * place) % 255)) : byte));
    await readImage(changed, { maxPixels: 1e5 }).catch((error) => expect(error.name, `byte ${place}`).toBe('MtfError'));
  }
});
