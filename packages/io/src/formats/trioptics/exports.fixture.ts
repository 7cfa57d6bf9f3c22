const row = (...cells) => `<tr>${cells.map((cell) => `<td class=c>\n${cell}\n</td>`).join('')}</tr>\n`;

/** A page with a table against frequency, one of line spread, and one against field. */
export function certificatePage() {
  return `<html><body><table><tr><td><b>Measurement Parameter: MTF vs. Frequency</b>
<pre>Object Angle    : -0.0000 °
Image Height    : 4.0000 mm
Focus Position  : 1.2500 mm</td></tr>
<tr><td><hr><b>Measurement Table: MTF vs. Frequency ( Sagittal )</b><table>
${row('', '&#x97;', '&#x97;', '', '')}${row('Freq. (lp/mm)', 'MTF 1', 'Theo', 'Average', 'StdDev')}
${row(0, '1.000', '1.000', '1.000', '0.000')}${row(10, '1.020', '0.950', '1.020', '0.000')}${row(20, '0.600', '0.900', '0.600', '0.000')}</Table>
<b>Measurement Table: LSF vs. Position ( Tangential )</b><table>
${row('Position (µm)', 'LSF 1')}${row('-1.5', '10.0')}${row('0.0', '100.0')}${row('1.5', '12.0')}</table>
<b>Measurement Table: MTF vs. Object Angle</b><table>
${row('', 'Object Angle (°)')}${row('MTF', '5.000', '0.000', '-5.000', 'Legend')}
${row('Tan 30(lp/mm)', '0.400', '0.700', '0.500', '&#x97;')}</table>
</td></tr></table></body></html>
`;
}

export function certificateArchive(page = certificatePage(), encoding = '8bit') {
  return `MIME-Version: 1.0
Content-Type: multipart/related;
\tboundary="----=_Part"

------=_Part
Content-Type: text/html
Content-Transfer-Encoding: ${encoding}

${page}
------=_Part
Content-Type: image/gif
Content-Transfer-Encoding: base64

R0lGODlh

------=_Part--
`;
}

/** Two heights by two focus positions. */
export function fieldAndFocusDump() {
  const pair = (height, focus, value) =>
    `ImgHeight\t${height}\tObjAngle\t1.500000\tFocPos\t${focus}\tFreqPitch\t2.500000\nMTF\t1.000\t${value}\t0.125\t\n`;
  return (
    pair('5.000', '0.100', '0.610') +
    pair('5.000', '0.200', '0.620') +
    pair('-5.000', '0.100', '0.630') +
    pair('-5.000', '0.200', '0.640')
  );
}
