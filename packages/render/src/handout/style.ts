import { FONT, INK, MUTED, PALE, RULE } from "../pictures/drawing.ts";

/** Every rule is under `.handout`, so that the web page can adopt them for printing. */
export const STYLE = `
.handout { font: 10.5pt/1.35 ${FONT}; color: ${INK}; background: #fff; overflow-wrap: anywhere }
.handout, .handout * { box-sizing: border-box; print-color-adjust: exact; -webkit-print-color-adjust: exact }
.handout section + section { break-before: page }
.handout header { display: flex; flex-wrap: wrap; justify-content: space-between; align-items: baseline; gap: 0 2em;
  margin-bottom: 4mm; padding-bottom: 1.5mm; border-bottom: 2px solid; break-after: avoid }
.handout h1, .handout h2, .handout h3, .handout p { margin: 0 }
.handout h1 { font-size: 2em; line-height: 1.15 }
.handout h2 { font-size: 1.4em }
.handout h3 { font-size: 1.1em }
.handout p, .handout i, .handout h3 span, .handout li span { color: ${MUTED}; font-weight: 400 }
.handout table { width: 100%; border-collapse: collapse; font-variant-numeric: tabular-nums }
.handout th, .handout td { text-align: left; vertical-align: top; overflow-wrap: break-word }
.handout tr, .handout dd, .handout li { break-inside: avoid }

.handout .whole { overflow-x: auto }
.handout .whole th, .handout .whole td { padding: .6em .5em; border: 1px solid ${RULE} }
.handout .whole thead th, .handout .whole .day th, .handout .closed { background: ${PALE} }
.handout .whole .day { break-after: avoid }
.handout .whole .time { width: 1%; white-space: nowrap }
.handout .whole .closed { text-align: center; vertical-align: middle; font-style: italic }
.handout .whole td span, .handout dd span { display: inline-block }
.handout .dense { font-size: 9pt }
.handout .dense th, .handout .dense td { padding: .25em .4em }
.handout dl { display: grid; grid-template-columns: fit-content(25%) minmax(0, 1fr); gap: .6em 1em; margin: 6mm 0 0; font-size: .9em }
.handout dt { font-weight: 700 }
.handout dd { margin: 0 }

.handout .slips { display: grid; grid-template-columns: repeat(auto-fill, minmax(min(80mm, 100%), 1fr)) }
.handout .narrow { grid-template-columns: repeat(auto-fill, minmax(min(60mm, 100%), 1fr)); font-size: 9.5pt }
.handout .slip { margin: 0 -1px -1px 0; padding: 3mm 4mm; border: 1px dashed #8a95a1; break-inside: avoid }
.handout .slip h3 { display: flex; justify-content: space-between; align-items: baseline; gap: 1em }
.handout .slip h3 span { font-size: .9em; text-align: right }
.handout .slip p, .handout .register p { margin-bottom: 1.5mm; font-size: .8em }
.handout .slip th { width: 1%; padding-right: 1em; font-weight: 400; white-space: nowrap }
.handout .slip td { font-weight: 600 }

.handout .registers { display: grid; grid-template-columns: repeat(auto-fill, minmax(min(54mm, 100%), 1fr)); gap: 7mm }
.handout .register { break-inside: avoid }
.handout .register h3 { font-size: 1em }
.handout .register ul { margin: 0; padding: 0; list-style: none; font-size: .92em }
.handout .register li { display: flex; align-items: center; gap: .5em; padding: .7mm 0; border-bottom: 1px solid ${RULE} }
.handout .register li::before { content: ""; flex: none; width: 3.4mm; height: 3.4mm; border: 1px solid }
.handout .register li span { margin-left: auto; font-size: .85em }
.handout .long { grid-column: 1 / -1; break-inside: auto }
.handout .long ul { columns: 54mm; column-gap: 7mm }

@page { margin: 12mm }
@media print { .handout .whole { overflow: visible } }
@media screen {
  .handout { max-width: 210mm; margin: auto; padding: 0 12px }
  .handout section { padding: 10mm 0 }
}
`;
