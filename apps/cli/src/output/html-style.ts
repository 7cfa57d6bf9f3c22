export const HTML_STYLE = `
body { font: 15px/1.5 Helvetica, Arial, 'Liberation Sans', sans-serif; color: #1a1a1a; background: #fff;
  max-width: 1160px; margin: 2rem auto; padding: 0 1rem; }
h1 { font-size: 1.6rem; margin-bottom: 0.5rem; }
h2 { font-size: 1.2rem; border-top: 1px solid #ccc; margin-top: 2rem; padding-top: 1rem; }
h1, h2, li, p, dd { overflow-wrap: anywhere; }
a { color: #005a8d; }
dl { display: grid; grid-template-columns: max-content 1fr; gap: 0.1rem 1.5rem; }
dt, footer { color: #555; }
dd { margin: 0; }
.table { overflow-x: auto; margin: 1rem 0; }
table { border-collapse: collapse; font-variant-numeric: tabular-nums; }
caption { text-align: left; font-weight: bold; padding-bottom: 0.3rem; white-space: nowrap; }
th, td { padding: 0.15rem 0.75rem; text-align: right; border-bottom: 1px solid #e4e4e4; }
th { border-bottom-color: #888; }
.text { text-align: left; }
.pass { color: #00694c; font-weight: bold; }
.fail { color: #b3261e; font-weight: bold; }
.warning, .error { border-left: 4px solid #e69f00; background: #fff8e8; padding: 0.4rem 0.8rem; }
.error { border-color: #b3261e; background: #fdf0ef; }
.figures { display: flex; flex-wrap: wrap; gap: 1rem; align-items: flex-start; }
.figures svg { max-width: 100%; height: auto; }
footer { margin-top: 2rem; font-size: 0.85rem; }
@media print { body { margin: 0; font-size: 11px; } svg, tr { break-inside: avoid; } h2 { break-after: avoid; } nav { display: none; } }
`;
