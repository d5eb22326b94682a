import fc from "fast-check";

/** One or two changes, for `altered`. */
export const alterations = fc.array(fc.noBias(fc.tuple(fc.nat(), fc.boolean(), fc.nat(5))), {
  minLength: 1,
  maxLength: 2,
});

/** Replaces, repeats or drops one value or list somewhere in a certificate. */
export function altered(certificate, [place, kind, number]) {
  const copy = structuredClone(certificate);
  const slots = [];
  const visit = (node) => {
    for (const key of node && typeof node === "object" ? Object.keys(node) : []) {
      if (key !== "format") slots.push([node, key]);
      visit(node[key]);
    }
  };
  visit(copy);
  const [node, key] = slots[place % slots.length];
  if (typeof node[key] === "number") node[key] = kind ? node[key] + 1 : number;
  else if (typeof node[key] === "boolean") node[key] = !node[key];
  else if (Array.isArray(node) && kind) node.splice(+key, 1);
  else if (Array.isArray(node[key])) node[key].push(number);
  return copy;
}
