// The flags whose answer is a certificate. No such answer is shown before the verifier accepts it.
import { InputError } from "@rookcut/common";
import {
  certifyConnectivity,
  certifyHomology,
  certifyShelling,
  certifySphereMap,
  type SimplicialComplex,
} from "@rookcut/complex";
import { formatJson } from "@rookcut/render";
import {
  type TopologyFormat,
  type TopologyVerdict,
  UnreadableError,
  verifyAny,
} from "@rookcut/verify";
import { showProgress } from "../terminal.ts";
import { actionFor, type Subject } from "./build.ts";
import type { Flags, PROVED } from "./flags.ts";
import { controls } from "./progress.ts";
import type { Summary } from "./summary.ts";

/** What the proofs add to the summary, and the one that `--certificate` saves. */
export interface Proved {
  fields: Partial<Summary>;
  text?: string;
}

type Prover = (subject: Subject, flags: Flags) => Proved;

const PROVERS: Record<(typeof PROVED)[number], Prover> = {
  homology(subject, flags) {
    if (!flags.certificate) return { fields: {} };
    const { text, verdict } = verified(certifyHomology(subject.complex, controls));
    const homology = verdict.homology.map((each) => ({
      ...each,
      torsion: each.torsion.map(BigInt),
    }));
    return { text, fields: { homology } };
  },
  connectivity(subject) {
    const { text, verdict } = verified(certifyConnectivity(whole(subject), controls));
    return {
      text,
      fields: { connectivity: verdict.connectivity, critical: verdict.critical ?? [] },
    };
  },
  sphereMap({ symmetry, subdivision }, flags) {
    const { copies = 1 } = flags;
    const given = actionFor("--sphere-map", symmetry);
    // Subdividing changes no answer, but a proof that is saved names the faces of the subdivision.
    const action =
      subdivision && (flags.certificate || flags.onSubdivision)
        ? subdivision.induced(given)
        : given;
    const target = { copies, sphereDimension: copies * (action.group.order - 1) - 1 };
    const certificate = certifySphereMap(action, { ...controls, copies });
    if (!certificate) return { fields: { sphereMap: { exists: null, ...target } } };
    const { text, verdict } = verified(certificate);
    return { text, fields: { sphereMap: { exists: verdict.exists, ...target } } };
  },
  shelling(subject) {
    const certificate = certifyShelling(whole(subject), controls);
    if (!certificate) return { fields: { shellable: null } };
    const { text, verdict } = verified(certificate);
    return { text, fields: { shellable: verdict.shellable, badLink: verdict.link ?? undefined } };
  },
};

export function prove(subject: Subject, flags: Flags): Proved {
  const proofs = Object.entries(PROVERS)
    .filter(([flag]) => flags[flag as keyof Flags])
    .map(([, prover]) => prover(subject, flags));
  const { text } = proofs[0];
  const certificate = text && flags.certificate;
  return { text, fields: Object.assign({ certificate }, ...proofs.map(({ fields }) => fields)) };
}

const whole = ({ simplicial }: Subject) => simplicial as SimplicialComplex;

/** A certificate as it would be saved, which the verifier has accepted in that form. */
function verified<Format extends TopologyFormat>(certificate: { format: Format }) {
  showProgress("verifying");
  const text = formatJson(certificate);
  try {
    const verdict = verifyAny(text);
    if (verdict.ok) return { text, verdict: verdict as TopologyVerdict<Format> };
    throw new Error(`the verifier rejected our proof: ${verdict.failures[0].message}`);
  } catch (error) {
    if (!(error instanceof UnreadableError)) throw error;
    throw new InputError(`a proof was found, but it is too large to verify: ${error.message}`);
  }
}
