import { readFileSync } from 'node:fs';

/** The classic 50 mm f/5 triplet, in three fields and three wavelengths. */
export const COOKE_ZMX = readFileSync(new URL('../../../../docs/guides/files/cooke.zmx', import.meta.url), 'utf8');

/** A zoom of two configurations: a planoconvex asphere of index 1.5, with a focal length of 100 mm in the first. */
export const SINGLET_ZMX = `VERS 190513 80 123457
MODE SEQ
UNIT MM
FNUM 10 0
RAIM 0 2
FTYP 0 0 2 1 0 0 0
YFLN 0 1
WAVM 1 0.5875618 1
PWAV 1
SURF 0
  DISZ INFINITY
SURF 1
  STOP
  TYPE EVENASPH
  CURV 0.02
  PARM 2 -1e-7
  DISZ 3
  GLAS ___BLANK 1 0 1.5 60
  DIAM 4 1
SURF 2
  CURV 0
  DISZ 98
SURF 3
  CURV 0
  DISZ 0
MNUM 2 1
CRVT 1 1 0.02
CRVT 1 2 0.04
THIC 2 1 98
THIC 2 2 48
`;

/** A catalogue whose one glass has an index of exactly 2. */
export const AGF = 'CC Test\nNM DOUBLE 1 0 1.5 40\nCD 4 0 0 0 0 0\nLD 0.3 2\n';
