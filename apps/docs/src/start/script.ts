import { Mtf, mtf50, Pupil } from '@mtf-kit/core';
import { plotSlices, toSvg } from '@mtf-kit/plot';
import { writeFileSync } from 'node:fs';

const pupil = new Pupil({ dia: 10, wavelength: 0.5 });
const mtf = Mtf.fromPupil(pupil, { efl: 20 });

console.log(mtf.cutoff, mtf.exactX(100), mtf50(mtf.slices().azavg), mtf.warnings);
writeFileSync('mtf.svg', toSvg(plotSlices(mtf)));
