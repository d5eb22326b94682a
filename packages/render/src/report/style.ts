import { FONT, INK, MUTED, PALE, RULE } from "../pictures/drawing.ts";

export const STYLE = `
* { box-sizing: border-box; print-color-adjust: exact; -webkit-print-color-adjust: exact }
html { font: 15px/1.5 ${FONT}; color: ${INK}; background: #fff }
body { margin: 0; overflow-wrap: break-word }
main { max-width: 928px; margin: auto; padding: 48px 24px }
h1 { font-size: 2.2rem; line-height: 1.15; letter-spacing: -.02em; margin: 0 }
h2 { font-size: 1.25rem; margin: 0 0 .6rem; padding-top: .9rem; border-top: 2px solid }
h3 { font-size: 1rem; margin: 0 0 .5rem }
h2, h3 { break-after: avoid }
p { margin: .3rem 0 }
a { color: inherit }
code { white-space: nowrap }
header p { font-size: 1.1rem; color: ${MUTED} }
section { margin-top: 2.6rem }
ul { margin: .5rem 0; padding-left: 1.2rem }
li { margin: .2rem 0 }
#claim li::first-letter, #rules li::first-letter, #failures li::first-letter { text-transform: uppercase }
footer { margin-top: 3rem; padding-top: .8rem; border-top: 1px solid ${RULE} }
caption { text-align: left; padding-bottom: .3rem }
footer, caption, figcaption, .remark { font-size: .88rem; color: ${MUTED} }
h2 ~ .remark:not(:last-child) { break-after: avoid }

.wishes { font-size: 1.1rem }
header + .wishes { margin-top: 1rem; font-weight: 600 }
.private { margin-top: .7rem; font-size: .88rem; font-weight: 600 }
#verdict { margin-top: 1.3rem; padding: .8rem 1rem .6rem 2.9rem; border-radius: 6px; position: relative }
#verdict strong { font-size: 1.1rem }
#verdict::before { position: absolute; left: 1rem; font-size: 1.1rem; font-weight: 700 }
.exact { background: #e6f4ee }
.exact::before { content: "✓"; color: #14694b }
.approximate, .unwanted { background: #fcf4d9 }
.approximate::before { content: "≈"; color: #6f5500 }
.unwanted::before { content: "!"; padding-left: .3rem; color: #6f5500 }
.rejected { background: #fce8e3 }
.rejected::before { content: "✗"; color: #a12c10 }

#timetable { margin-top: 1.8rem }
.scroll { overflow-x: auto; margin: 1rem 0 .6rem }
.chart svg { display: block; width: 100%; height: auto; margin-bottom: .6rem }
.warning { margin: .8rem 0; padding: .2rem 0 .2rem 1rem; border-left: 4px solid #e0b93c }
.unticked { color: #6f5500; font-weight: 600 }
.chip { display: inline-block; min-width: 1.8em; padding: .1em .55em; border-radius: 4px;
  font-size: .87rem; font-weight: 600; text-align: center; white-space: nowrap; color: ${INK} }

table { border-collapse: collapse; width: 100%; font-variant-numeric: tabular-nums }
th, td { padding: .35rem .9rem .35rem 0; border-bottom: 1px solid ${RULE}; text-align: left }
th:last-child, td:last-child { padding-right: 0 }
th bdi { display: inline-block; max-width: 16rem; vertical-align: bottom }
thead th { font-size: .88rem; vertical-align: bottom; border-bottom-color: ${MUTED} }
thead th:not(:first-child) bdi { max-width: 9rem }
tbody th { font-weight: 400 }
tr, dd, article, figure, .remark, .case, #timetable table, #comparison, #use, #shares, #rules, #claim, #witness { break-inside: avoid }
.figure { text-align: right }
.tight { font-size: .88rem }
.tight th, .tight td { padding: .22rem .45rem .22rem 0 }
.tight th bdi { max-width: 11rem }
.tight thead th:not(:first-child) bdi { max-width: 6rem; font-size: .8rem; line-height: 1.25 }
#timetable td:nth-child(2), #shares td { white-space: nowrap }
#timetable tbody th bdi { max-width: 20rem }
#comparison table { max-width: 34rem }
mark { background: #eef1f4; color: inherit; font-weight: 700; padding: 0 .2rem; border: 1px solid; border-radius: 3px }

dl { display: grid; grid-template-columns: max-content minmax(0, 1fr); gap: .4rem .8rem; margin: 0 }
dd { margin: 0 }
.case { margin: 1rem 0 }
.cards { display: grid; grid-template-columns: repeat(auto-fill, minmax(min(22rem, 100%), 1fr)); gap: .9rem; margin-top: 1rem }
article { padding: .8rem .9rem; border: 1px solid ${RULE}; border-radius: 6px }
article h3 .chip { margin-left: .3rem }
article p { font-size: .88rem; margin-bottom: 0 }
.strips { display: grid; grid-template-columns: fit-content(30%) minmax(0, 1fr); gap: 4px .6rem;
  align-items: center; font-size: .8rem; color: ${MUTED} }
.strips bdi { overflow: hidden; text-overflow: ellipsis; white-space: nowrap }
.strips svg { width: 100%; height: 1.7rem; background: ${PALE}; overflow: visible }
.ends { grid-column: 2; display: flex; justify-content: space-between; overflow: hidden }
figure { margin: 0 }
figure svg { display: block; max-width: 100%; height: auto; margin: auto }

@media screen and (max-width: 520px) {
  html { font-size: 13px }
  main { padding: 24px 12px }
  th, td { padding-right: .4rem }
  .chart, td .chip span { display: none }
}
@page { margin: 16mm 14mm; @bottom-right { content: counter(page) " / " counter(pages); font: 8pt sans-serif } }
@media print {
  html { font-size: 9pt }
  main { max-width: none; padding: 0 }
  .scroll { overflow: visible }
  #timetable td:nth-child(n) { white-space: normal; overflow-wrap: anywhere }
  .chart svg { max-height: 230mm }
  #rules, #people { break-before: page }
  #rules ~ #people, #use ~ #rules { break-before: auto }
  .private + .remark { display: none }
  .strips svg { height: 1.3rem }
}
`;
