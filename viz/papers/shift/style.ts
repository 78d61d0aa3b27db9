// Black on white, with nothing that depends on colour or on the printing of backgrounds.
export const PAPER_STYLE = `
body { font: 13px/1.3 Arial, 'Liberation Sans', sans-serif; color: #000; max-width: 1040px; }
.paper { margin-bottom: 48px; }
.paper + .paper { break-before: page; }
.paper table, .paper .frame > * > tr > * { border: 0; }
.frame > * > tr > * { padding: 0 1px; }
.frame > tbody > tr { break-inside: auto; }
.heading { display: flex; justify-content: space-between; align-items: end; gap: 16px; margin-bottom: 4px; font-weight: 400; }
.heading h1 { font-size: 19px; line-height: 1.15; }
.heading div { flex: none; max-width: 50%; text-align: right; }
.paper h2 { margin: 14px 0 4px; font-size: 14px; }
.paper p { margin: 5px 0; font-weight: 400; }
.paper .note { color: #000; font-size: 0.88em; }
.list th, .list td { padding: 2px 5px; border: 1px solid #555; vertical-align: middle; }
.list thead th { border-bottom: 2px solid #000; font-size: 0.88em; white-space: normal; }
.list thead th.number { vertical-align: middle; }
.key { font-size: 1.15em; font-weight: 700; white-space: nowrap; }
.tight { white-space: nowrap; }
.blank { width: 5.5em; }
.list small { display: block; font-size: 0.8em; font-weight: 400; }
.list .pause td { font-style: italic; }
.list .centred { text-align: center; }
.wide { width: 27%; }
.marks { width: 48%; }
.widest { width: 66%; }
.plain { font-weight: 400; }
.totals td { padding-block: 0; }
.figures td:first-child { width: 32%; }
.paper .warning { margin: 2px 0; font-weight: 700; }
.warning::before { content: '◆ '; }
.paper .grave { padding: 1px 4px; border: 3px solid #000; }
.paper .banner { margin: 5px 0; padding: 4px 8px; border: 2px solid #000; font-weight: 700; }
.banner .warning { font-size: 1.1em; }
.banner .grave { padding: 0; border: 0; font-size: 1.3em; }
.stamp { display: inline-block; margin: 1px 0; padding: 0 4px; border: 1px solid #000; font-weight: 700; }
.paper .signature { margin-top: 18px; break-before: avoid; }
@page { size: A4; margin: 10mm 10mm 13mm; @bottom-right { color: #000; } }
@media print { body { font-size: 12px; max-width: none; } .paper { margin: 0; } }
`;

export const LANDSCAPE = '@page { size: A4 landscape; }';

export const BRAKING_STYLE = `
.list .marks { width: auto; }
`;
