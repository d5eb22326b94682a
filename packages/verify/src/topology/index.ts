// The certificates about complexes. A new kind needs a file beside this one, and a row here.
import { CONNECTIVITY_RULES, verifyConnectivity } from "./connectivity.ts";
import { HOMOLOGY_RULES, verifyHomology } from "./homology.ts";
import { SHELLING_RULES, verifyShelling } from "./shelling.ts";
import { SPHERE_MAP_RULES, verifySphereMap } from "./sphere-map/index.ts";

export type { ConnectivityVerdict } from "./connectivity.ts";
export type { HomologyVerdict } from "./homology.ts";
export type { ShellingVerdict } from "./shelling.ts";
export type { SphereMapVerdict } from "./sphere-map/index.ts";

export const TOPOLOGY_FORMATS = {
  "rookcut-homology/1": { rules: HOMOLOGY_RULES, hasInstance: false, check: verifyHomology },
  "rookcut-connectivity/1": {
    rules: CONNECTIVITY_RULES,
    hasInstance: false,
    check: verifyConnectivity,
  },
  "rookcut-sphere-map/1": { rules: SPHERE_MAP_RULES, hasInstance: false, check: verifySphereMap },
  "rookcut-shelling/1": { rules: SHELLING_RULES, hasInstance: false, check: verifyShelling },
} as const;

export type TopologyFormat = keyof typeof TOPOLOGY_FORMATS;

/** The verdict on a certificate of this format. By default, that on any complex. */
export type TopologyVerdict<Format extends TopologyFormat = TopologyFormat> = ReturnType<
  (typeof TOPOLOGY_FORMATS)[Format]["check"]
>;
