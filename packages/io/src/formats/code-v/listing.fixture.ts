function block(number, angle, rows, planes) {
  return `
         POSITION  1         DIFFRACTION MTF                          04-Mar-25

           A triplet
      FIELD ${number} (ANG) = (  0.00, ${angle}) DEG, ( 0.00, 1.00) MAX     550.0 NM       1      1200

     DIFFRACTION LIMIT    FOCUS POSITION
      Formula  Actual      ${planes.join('    ')}
 L/MM f/4.000 RAD  TAN${'    RAD  TAN'.repeat(planes.length)}
 ---- ----------------   ---------
${rows.join('\n')}
`;
}

/** On the axis there is one column for both orientations. Each further focus position repeats the first. */
export function codeVListing(planes = ['0.00000']) {
  const rows = (...all) => all.map(([start, lens]) => start + `   ${lens}`.repeat(planes.length));
  const axial = rows(
    ['    0 .999   .999     ', '.999'],
    ['   10 .972   .971     ', '.850'],
    ['   20 .944   .943     ', '.610'],
  );
  const outer = rows(
    ['    0 .999   .999 .999', '.999 .999'],
    ['   10 .972   .970 .960', '.700 .500'],
    ['   20 .944   .940 .920', '.400 .200'],
  );
  return `GO\n       X            4.001000            4.020000\n${block(1, ' 0.00', axial, planes)}${block(2, '12.00', outer, planes)}`;
}
