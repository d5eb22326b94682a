export { showGroup, showHomotopyType, showLink, showPower, showSphere } from "./notation.ts";
export { type FaceTable, faceTable, tableLines } from "./table.ts";
export { describeTopology, isAboutComplex, type TopologyView, topologyView } from "./verdict.ts";
