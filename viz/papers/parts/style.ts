export const REPORT_STYLE = `
body { font: 14px/1.45 system-ui, sans-serif; color: #1c2530; max-width: 860px; margin: 32px auto; padding: 0 16px; }
h1 { margin: 0; font-size: 26px; }
h2 { margin: 28px 0 8px; font-size: 17px; break-after: avoid; }
h3 { margin: 20px 0 4px; font-size: 14px; break-after: avoid; }
table { border-collapse: collapse; width: 100%; font-variant-numeric: tabular-nums; }
th, td { padding: 3px 8px; border-bottom: 1px solid #dde2e8; text-align: left; vertical-align: top; overflow-wrap: break-word; }
table + table { margin-top: 14px; }
h2 + .note { break-after: avoid; }
th { border-color: #8793a1; }
tr, figure, .whole, .headline, .columns { break-inside: avoid; }
figure { margin: 12px 0; }
figure svg { font-size: 12px; }
.number { text-align: right; white-space: nowrap; }
th.number:lang(uk) { white-space: normal; vertical-align: bottom; }
.total { font-weight: 700; }
.note, figcaption { color: #566270; }
.opening { font-size: 1.15em; font-weight: 600; }
.verdict { padding: 10px 14px; border-left: 6px solid; font-size: 18px; font-weight: 600; }
.holds { color: #17603a; background: #e9f6ee; }
.unconfirmed { color: #7a4b00; background: #fdf3dc; }
.how { white-space: pre-wrap; }
.broken { color: #9c1f1f; background: #fcecec; }
.headline { display: flex; flex-wrap: wrap; gap: 8px 40px; margin: 16px 0; }
.headline dd { margin: 0; font-size: 24px; font-weight: 600; }
.columns { display: grid; grid-template-columns: 1fr 1fr; gap: 32px; align-items: start; }
.columns > table { margin: 0; }
.uneven { grid-template-columns: 3fr 2fr; }
.share > span { display: inline-block; width: 3.4em; }
.failures th.number { white-space: normal; }
.intervals td.number { white-space: pre; }
.violations td:nth-child(2), .failures td:first-child { white-space: nowrap; }
.plan-chart { --width: clamp(860px, 100vw - 48px, 1800px); width: var(--width); margin-left: min(0px, max(50% - var(--width) / 2, 50% - 50vw + 16px)); }
.plan-chart .sheet { display: block; width: 100%; font-size: 9.5px; }
.chart-legend { display: flex; flex-wrap: wrap; gap: 2px 16px; margin: 4px 0 0; padding: 0; list-style: none; font-size: 11px; }
.chart-legend svg { vertical-align: -2px; }
@page { size: A4; margin: 15mm; @bottom-right { content: counter(page) ' / ' counter(pages); font: 9px system-ui, sans-serif; color: #566270; } }
@page chart { size: A3 landscape; margin: 10mm; }
@media print {
  body { margin: 0; max-width: none; padding: 0; font-size: 11px; }
  .verdict { font-size: 14px; }
  .headline { column-gap: 28px; }
  .headline dd { font-size: 19px; }
  .plan-chart { page: chart; break-after: page; width: auto; margin: 0; }
  .plan-chart .sheet { max-height: 246mm; }
  .plan-chart h2 { margin: 0 0 4px; }
}
`;
