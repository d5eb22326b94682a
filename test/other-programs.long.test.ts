// polymake, Macaulay2 and GAP save complexes for us to read, and load ours. Each is skipped where it
// is missing. On Debian: apt-get install polymake macaulay2 gap-core.
import { spawnSync } from "node:child_process";
import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import {
  automorphisms,
  Chessboard,
  columnAction,
  fundamentalGroup,
  isomorphism,
  MatchingComplex,
  quotient,
  readComplex,
  writeComplex,
} from "@rookcut/complex";
import { describe, expect, test } from "vitest";
import { scratch } from "./support/command.ts";

const has = (program) => spawnSync("sh", ["-c", `command -v ${program}`]).status === 0;
const torus = new Chessboard(4, 3);
const exported = (complex, format) => [...writeComplex(complex, format)].join("");

/** Runs a script beside some files. Gives what it printed, and a reader of what it saved. */
function session([program, ...flags], script, files = {}) {
  const cwd = scratch(files);
  writeFileSync(join(cwd, "script"), script);
  const { status, stdout, stderr } = spawnSync(program, [...flags, "script"], {
    cwd,
    encoding: "utf8",
    input: "",
  });
  expect(status, stdout + stderr).toBe(0);
  return { stdout, read: (name) => readComplex(readFileSync(join(cwd, name))) };
}

test.runIf(has("polymake"))(
  "polymake loads our export, and we read what it saves and prints",
  () => {
    const script = `use application "topaz";
    my $torus = load("ours.json");
    print $torus->F_VECTOR, "|", $torus->HOMOLOGY;
    save($torus, "object.top");
    save_data($torus->FACETS, "data.json");
    open(my $sets, ">", "sets"); print $sets $torus->FACETS; close $sets;
    open(my $rows, ">", "rows"); print $rows rows_numbered($torus->FACETS); close $rows;
    my $gaps = new SimplicialComplex(INPUT_FACES => [[2,5,9],[2,11],[20]]);
    save($gaps, "before.top");
    $gaps->F_VECTOR;
    save($gaps, "after.top");`;
    const files = { "ours.json": exported(torus, "polymake") };
    const { stdout, read } = session(["polymake", "--no-config", "--script"], script, files);
    expect(stdout).toBe("12 36 24|({} 0)\n({} 2)\n({} 1)\n");
    for (const name of ["object.top", "data.json", "sets", "rows"]) {
      expect([...read(name).facets()], name).toEqual([...torus.facets()]);
    }
    for (const name of ["before.top", "after.top"]) {
      expect([...read(name).facets()], name).toEqual([[2, 5, 9], [2, 11], [20]]);
    }
  },
  600_000,
);

test.runIf(has("M2"))(
  "Macaulay2 loads our export, and we read what it prints",
  () => {
    const forms = [
      "toString K",
      "toString facets K",
      "toString describe K",
      "toExternalString facets K",
    ];
    const script = `load "ours.m2"
    print toString (fVector K, apply(3, d -> rank HH_d K))
    ${forms.map((form, k) => `"form${k}" << ${form} << close`).join("\n")}
    "net" << K << close`;
    const { stdout, read } = session(["M2", "--script"], script, {
      "ours.m2": exported(torus, "macaulay2"),
    });
    expect(stdout).toBe("({1, 12, 36, 24},{0, 2, 1})\n");
    for (const [k, form] of forms.entries())
      expect(isomorphism(read(`form${k}`), torus), form).not.toBeNull();
    // This picture of a matrix runs the variables together.
    expect(() => read("net")).toThrow("line 1");
  },
  600_000,
);

describe.runIf(has("gap"))("GAP", () => {
  const gap = (script, files) => session(["gap", "-q", "--quitonbreak"], `${script}\nQUIT;`, files);

  test("reads our export, and we read what it prints, with its lines wrapped", () => {
    // Without simpcomp, the call gives back its list.
    const script = `SCFromFacets := facets -> facets;; Read("ours.g");
      PrintTo("plain", complex);
      long := List(complex, facet -> facet * 1234567891234 + 1);;
      PrintTo("wrapped", "facets := ", Filtered(String(long), c -> c <> ' '), ";");`;
    const { read } = gap(script, { "ours.g": exported(torus, "gap") });
    for (const name of ["plain", "wrapped"])
      expect(isomorphism(read(name), torus), name).not.toBeNull();
  });

  test("reads our presentations and symmetries, and finds the orders of their groups", () => {
    const spaces = [
      new Chessboard(5, 3),
      new MatchingComplex(7),
      quotient(columnAction(new Chessboard(7, 4))),
    ];
    const { order, generators } = automorphisms(new Chessboard(5, 5));
    const permutations = generators.map((cycles) =>
      cycles.map((cycle) => `(${cycle.map((v) => v + 1)})`).join(""),
    );
    const script = [
      ...spaces.map((space) => `${fundamentalGroup(space).gap} Print(Size(G), " ");`),
      `Print(Size(Group(${permutations})), "\\n");`,
    ];
    expect(gap(script.join("\n")).stdout).toBe(`1 3 4 ${order}\n`);
  });
});
