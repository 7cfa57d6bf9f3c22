// Users have files like these. Never edit them: add a fixture for a new version instead.

export const CURVES = [
  {
    label: '=1+1, <b>"µ"</b>',
    coords: Float64Array.of(0, 12.5),
    values: Float64Array.of(1.02, NaN),
    axis: 'frequency',
    unit: 'cy/mm',
    orientation: 'sagittal',
    fixed: { field: { value: -5, unit: 'deg' }, focus: { value: 0.1, unit: 'mm' } },
    band: { low: Float64Array.of(1, 0.25), high: Float64Array.of(1.04, 0.5) },
    warnings: [{ code: 'clipped', message: 'Too bright.' }],
  },
  {
    label: 'Phase',
    coords: Float64Array.of(-1),
    values: Float64Array.of(-1e-7),
    axis: 'focus',
    unit: 'um',
    quantity: 'ptf',
    fixed: { frequency: { value: 50, unit: 'cy/mm' } },
  },
];

export const CURVES_CSV = `label,coord,value,low,high,axis,unit,orientation,quantity,field,field_unit,frequency,frequency_unit,focus,focus_unit,warnings,curve,points
"'=1+1, <b>""µ""</b>",0,1.02,1,1.04,frequency,cy/mm,sagittal,,-5,deg,,,0.1,mm,"[{""code"":""clipped"",""message"":""Too bright.""}]",1,2
"'=1+1, <b>""µ""</b>",12.5,NaN,0.25,0.5,frequency,cy/mm,sagittal,,-5,deg,,,0.1,mm,,1,2
Phase,-1,-1e-7,,,focus,um,,ptf,,,50,cy/mm,,,,2,1
`;

export const CURVES_JSON = `{"type":"mtf-kit/curves","version":1,"curves":[
{"label":"=1+1, \\u003cb>\\"µ\\"\\u003c/b>","coords":[0,12.5],"values":[1.02,null],"axis":"frequency","unit":"cy/mm","orientation":"sagittal",
"fixed":{"field":{"value":-5,"unit":"deg"},"focus":{"value":0.1,"unit":"mm"}},"band":{"low":[1,0.25],"high":[1.04,0.5]},
"warnings":[{"code":"clipped","message":"Too bright."}]},
{"label":"Phase","coords":[-1],"values":[-1e-7],"axis":"focus","unit":"um","quantity":"ptf","fixed":{"frequency":{"value":50,"unit":"cy/mm"}}}
],"warnings":[{"code":"unit-assumed","message":"Taken as µm."}]}
`;

export const LENS = {
  pupil: { dia: 10, wavelength: 0.5, samples: 16, aperture: { obscuration: 0.3 }, zernikes: { terms: { 4: 0.1 } } },
  focus: { efl: 20, defocus: 1 },
};

export const LENS_JSON = `{
  "type": "mtf-kit/lens",
  "version": 1,
  "pupil": { "dia": 10, "wavelength": 0.5, "samples": 16, "aperture": { "obscuration": 0.3 }, "zernikes": { "terms": { "4": 0.1 } } },
  "focus": { "efl": 20, "defocus": 1 }
}
`;
