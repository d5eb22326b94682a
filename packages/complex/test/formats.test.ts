import { list, range } from "@rookcut/common";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { readFlatList } from "../src/formats/flat.ts";
import {
  barycentric,
  Chessboard,
  complexNames,
  fromFacets,
  InputError,
  readComplex,
  writeComplex,
  writeRipser,
} from "../src/index.ts";

const shown = (complex) => Array.from(complex.facets(), (facet) => facet.join(" ")).sort();
const read = (data, name) => shown(readComplex(data, { name })).join(" | ");

const xml = (body, type = "topaz::SimplicialComplex") =>
  `<?xml version="1.0"?>\n<?pm chk="0"?>\n<object type="${type}" version="3.0">\n${body}\n</object>\n`;
const property = (name, ...rows) =>
  `<property name="${name}" type="Array&lt;Set>"><m>${rows.map((row) => `\n<v>${row}</v>`).join("")}</m></property>`;

/** A triangle with a tail, in every format. */
const SAMPLES = {
  json: "[[1, 2, 3],\n [3, 4]]\n",
  "json with a key": '{"title": "a]", "facets": [[1,2,3],[3,4]]}',
  "a certificate": '{"format": "x", "complex": {"facets": [[1,2,3],[3,4]]}, "proof": {}}',
  lex: "## f=(4,4,1), not [[5,6]]\n\n(S^2xS^1)#2_L(3,1)=[[1,2,3],\n  [3,4]]\n",
  "lex with spaces in the name": "S^2 x S^1' = [[1,2,3],[3,4]]  # it's a name",
  "Benedetti–Lutz": "####\n### f=(4,4,1) ###\n####\n\nfacets:=[ [ 1, 2, 3 ], \n  [ 3, 4 ] ];\n",
  "a library of Macaulay2": "4,1,{{1,2,3},{3,4}}\n",
  lines: "# a comment\n3 1 2 \n\n4\t3\n",
  "lines in braces": "{1 2 3}\n{ 3 4 }\n",
  "lines as lists": "[1, 2, 3],\n[3, 4]\n",
  "a spreadsheet": "1,2,3\r\n3,4,\r\n",
  "all faces": "1\n2\n3\n4\n1 2\n3 4\n1 2 3\n",
  "polymake JSON":
    '{"BOUNDARY": {"FACETS": [[0]]}, "FACETS": [[0,1,2],[2,3],{"cols": 4}], "VERTEX_LABELS": ["1","2","3","4"], "_type": "topaz::GeometricSimplicialComplex<Rational>"}',
  "polymake input": '{"INPUT_FACES": [[1,2,3],[3,4],[1,2]], "VERTEX_LABELS": ["a","b","c","d"]}',
  OSCAR: '{"_type": "SimplicialComplex", "data": {"FACETS": [[1,2,3],[3,4]], "DIM": 2}}',
  "polymake XML": xml(
    `<description><![CDATA[<v>9</v>]]></description><!-- <v>8</v> -->
     <property name="BOUNDARY"><object>${property("FACETS", "7")}</object></property>
     <property name="DIM" value="2" />${property("FACETS", "0 1 2", "2 3")}
     <property name="VERTEX_LABELS"><v>1 2 3 4</v></property>`,
  ),
  "polymake text":
    "_application topaz\n_type SimplicialComplex\n\nMINIMAL_NON_FACES\n{0 3}\n\nFACETS\n{ 0 1 2 }\t# 0\n# no end\n{2 3}\n\nVERTEX_LABELS\n1 2 3 4\n",
  "polymake text with no head": "INPUT_FACES\n{1 2 3}\n{3 4}\n",
  "polymake's shell": "my $s = new topaz::SimplicialComplex(INPUT_FACES=>[[1,2,3],[3,4]]);",
  OFF: `# a mesh\nCOFF\n5 2 0\n${"0 0.5 1e-3 255 0 0\n".repeat(5)}\n3 1 2 3 0.5 0.5 0.5\n2 3 4\n`,
  "OFF on one line": `OFF 5 2 0\n${"0 0 0\n".repeat(5)}3 1 2 3\n2 3 4`,
  nOFF: `nOFF\n2\n5 2 0\n${"0 0\n".repeat(5)}3 1 2 3\n2 3 4`,
  Sage: '"""Not SimplicialComplex([[9]])."""\nK = SimplicialComplex([(1, 2, 3), {3, 4},], name="K(")\nprint(K.homology(base_ring=QQ))',
  "Sage by a name": "other = [[7]]\nF = [Simplex([1,2,3]), [3,4]]\nSimplicialComplex(F).homology()",
  "Sage in a function": "def K():\n    return SimplicialComplex(maximal_faces=[[1,2,3],[3,4]])\n",
  "a Sage session":
    "sage: K = SimplicialComplex([[1,2,3],\n....: [3,4]])\nsage: K.homology()\n{0: 0}",
  GAP: 'LoadPackage("simpcomp");; # c:=SC([[9]]);\nc:=SCFromFacets([ [ 1 .. 3 ],\\\n [3,4] ]);;\nSCHomology(c);',
  "GAP by a name": 'f := [[1,2,3],[3,4]];; Print(SCFVector(SC(f)), "\\n");',
  "GAP, by a name that starts with a digit": "gap> 2faces:=[[1,2,3],[3,4]];;\ngap> SC(2faces);",
  "GAP, wrapped inside a range": "[ [ 1 .\\\n. 3 ], [ 3, 4 ] ]",
  "polymake's numbered rows": "0:1 2 3\n1:{3 4}\n",
  "polymake's save_data": '{"data": [[1,2,3],[3,4]], "_type": "common::Array<Set<Int>>"}',
  "polymake JSON with gaps": '{"FACETS": [[0,1,2],[2,3]], "VERTEX_INDICES": [1,2,3,4]}',
  "polymake text with gaps": "FACETS\n{0 1 2}\n{2 3}\n\nVERTEX_INDICES\n1 2 3 4\n",
  simpcomp: `<?xml version="1.0" encoding="UTF-8"?>\n<SimplicialComplexV2 type="SCSimplicialComplex">
    <SCBoundaryEx type="SCSimplicialComplex"><SCFacetsEx type="SCArray">[[9]]</SCFacetsEx></SCBoundaryEx>
    <SCFacetsEx type="SCArray">[[2,3,4],[1,2]]</SCFacetsEx>
    <SCVertices type="SCArray">[4,3,2,1]</SCVertices>\n</SimplicialComplexV2>`,
  "simpcomp, version 1":
    "<SimplicialComplex><Facets>[ [ 1 .. 3 ], [ 3, 4 ] ]</Facets><VertexLabels>[ 1 .. 4 ]</VertexLabels></SimplicialComplex>",
  "a GAP record": "return rec( dim := 2, facets := [[1,2,3],[3,4]] );",
};

const MACAULAY2 = [
  "{c*d,a*b*c}",
  "matrix {{c*d, a*b*c}}",
  "simplicialComplex matrix {{c*d, a*b*c}}",
  "new SimplicialComplex from {monomialIdeal => monomialIdeal(a*d,b*d), facets => {c*d, a*b*c}, ring => R}",
  '-- simplicialComplex {z}\nneedsPackage "SimplicialComplexes"\nR = ZZ[a..d];\nD = simplicialComplex {a*b*c,\n c*d} -* no *-\n#faces D',
  "R = QQ[a..d];\nFacets = {a * b * c, c*d}\ncomplex = simplicialComplex Facets;\n-- end",
  "i1 : R = QQ[a..d]\ni2 : prune HH simplicialComplex({a*b*c, d*c})\no2 = simplicialComplex | cd abc | (--)",
];

describe("reading", () => {
  test.each(Object.entries(SAMPLES))("%s", (_, text) => {
    expect(read(text)).toBe("1 2 3 | 3 4");
  });

  test.each(MACAULAY2)("Macaulay2 %#", (text) => expect(read(text)).toBe("a b c | c d"));

  test.each([
    ["simplicialComplex {x_1*x_(2, 3), y'*x_{4}}", "x_(2,3) x_1 | x_{4} y'"],
    ["SimplicialComplex([[(0, 1), (2, 'a b')], ['it\\'s', -1]])", "(0,1) (2,'a b') | -1 it's"],
    ["ash birch\nash 07", "7 ash | ash birch"],
    ["[[1, 3 .. 7], [12345678901234567890]]", "1 3 5 7 | 12345678901234567890"],
    ["f := [[[1, 1], [1, 2]]]; c := SC(f); SCFVector(SC(f));", "[1,1] [1,2]"],
    ['[ [ 1\\\n2\\\n3, "a\\\nb" ] ]', "123 ab"],
    ["0:0 1:1\n1:0 0:1", "0:0 1:1 | 0:1 1:0"],
    ["{4}\n1 2 3", "1 2 3 | 4"],
    ["1 2\n1 3", "1 2 | 1 3"],
    ["OFFA OFFB\nOFFB c", "OFFA OFFB | OFFB c"],
    ['{"FACETS": [[0,1]], "VERTEX_LABELS": ["a", "a"]}', "0 1"],
  ])("%j names its vertices", (text, facets) => expect(read(text)).toBe(facets));

  test("the quick way for plain lists agrees with the scanner, on damaged lists too", () => {
    const facets = fc.array(fc.array(fc.nat(12), { minLength: 2, maxLength: 2 }), { maxLength: 4 });
    const edit = fc.tuple(fc.nat(), fc.nat(1), fc.constantFrom(..."[], \n07x", ""));
    let quick = 0;
    const property = fc.property(facets, fc.array(edit, { maxLength: 2 }), (lists, edits) => {
      const text = edits.reduce(
        (old, [at, cut, char]) =>
          old
            .split("")
            .toSpliced(at % (old.length + 1), cut, char)
            .join(""),
        JSON.stringify(lists),
      );
      const complex = readFlatList(text);
      if (!complex) return;
      quick++;
      expect([...complex.facets()]).toEqual([...readComplex(`${text} # by the scanner`).facets()]);
    });
    fc.assert(property, { numRuns: 600 });
    expect(quick).toBeGreaterThan(50);
  });

  test("tells the void complex from {∅}", () => {
    const texts = ["[]", "[[]]", "SimplicialComplex([])", "simplicialComplex {1_R}"];
    expect(texts.map((text) => readComplex(text).dimension)).toEqual([-Infinity, -1, -1, -1]);
  });

  test("takes UTF-8, UTF-16 and Latin-1", () => {
    const text = "# Poincaré\né è\n";
    const encoded = [
      Buffer.from(`\ufeff${text}`),
      Buffer.from(`\ufeff${text}`, "utf16le"),
      Buffer.from(text, "utf16le").swap16(),
      Buffer.from(text, "latin1"),
    ];
    expect(encoded.map((bytes) => read(bytes))).toEqual(list(4, () => "è é"));
  });

  test("says that unused points of a mesh are left out", () => {
    const notes = [];
    readComplex(SAMPLES.OFF, { onNote: (note) => notes.push(note) });
    expect(notes).toEqual(["left out 1 point that no face uses"]);
  });

  test.each([
    ["1 2 3\n3 4\nend", ["end"]],
    ["a b\nb c/d", ["c/d"]],
    ["a b'\nb' x_1.2 é-e", []],
  ])("says so where a word in %j may be no name", (text, words) => {
    const notes = [];
    readComplex(text, { onNote: (note) => notes.push(note) });
    expect(notes).toEqual(words.map((word) => expect.stringContaining(`took "${word}" for`)));
  });

  test("never chooses among several complexes", () => {
    const text = "a_#1=[[1]]\na_#10=[[2]]\nfacets:=[[3]];\nfacets:=[[4]];\n[[5]]\n";
    const names = ["a_#1", "a_#10", "facets@3", "facets@4", "@5"];
    expect(complexNames(text)).toEqual(names);
    expect(names.map((name) => read(text, name))).toEqual(["1", "2", "3", "4", "5"]);
    expect(() => read(text)).toThrow(`5 complexes, so choose one by its name: ${names.join(", ")}`);
    expect(() => read(text, "a_")).toThrow("did you mean a_#1, a_#10?");
    const census = list(1000, (i) => `m${i}=[[${i}]]`).join("\n");
    expect(() => read(census)).toThrow(/m19, and 980 more$/);
  });

  test.each([
    ["", "line 1: the file has no facet"],
    ["\x1f\x8b\b\0", "line 1: this is not text"],
    ["[[1,2],\n[3,3]]", "facets[1]: 3 appears twice, on line 2"],
    [
      "[[1,2],\n[1.5]]",
      "facets[1][0]: expected a whole number or a text, but found 1.5, on line 2",
    ],
    ["[[1,2]\n[3]]", 'line 2: expected "," or "]"'],
    ["a=[[1]]\nb=[[1,2],\n[2,3]", "line 2: the file ends before this [ closes"],
    ["a=[[1]]\n[2,3]]", "line 2: this ] closes nothing"],
    ["a=[[1]],[2,3]", 'line 1: the facets are followed by ","'],
    ["[1, 2, 3]", "line 1: expected a list of vertex lists"],
    ["all=[[[1,2]],[[2,3]]]", "facets[0][0]: expected a whole number or a text"],
    ["a*b*c\nc*d", 'line 1: "a*b*c" is not understood'],
    ["| cd abc |", 'line 1: "|" is not understood'],
    ["Facets:\na b", 'line 1: "Facets:" is not understood'],
    ["1 2\n1 -> 3", 'line 2: "->" is not understood'],
    ["0:0 1\n2:1 2", "line 1: this line starts with a number and a colon"],
    ["matrix {{a*b}, {c*d}}", "expected a matrix of one row"],
    ["[[1\\\n0],\n[2,2]]", "2 appears twice, on line 3"],
    ["SCSC\x0210", "save the complex with SCSaveXML"],
    ["<SimplicialComplexV2></SimplicialComplexV2>", "neither SCFacetsEx nor Facets"],
    ["x = 1", "found no list of facets"],
    ["# count\n2\n1 2 3\n3 4", "line 2: 2 may be a count or a vertex"],
    ["5 3\n1 2 3\n2 3 4\n3 4 5", "line 1: 3 may count the lines that follow"],
    ["3 0 1 2\n3 1 2 4", "each line may start with its size"],
    ["first,second\n1,2", "line 1: these words may be a heading"],
    ["1 2\n0.5 1", 'line 2: expected a vertex, but found "0.5", a decimal number'],
    ["1 2\na,b c", 'line 2: expected a vertex, but found "b c"'],
    [`1 2\n${range(501).join(" ")}`, "line 2: past the limit of 500 vertices"],
    ["[[1..1000000000]]", "past the limit of 500 vertices"],
    [`a=${"[".repeat(101)}`, "levels of brackets"],
    [
      `OFF\n4 1 0\n${"0 0 0\n".repeat(4)}4 0 1 2 3`,
      "line 7: a face of 4 vertices may be a polygon",
    ],
    ["OFF\n1 1 0\n0 0 0\n2 0 1", "line 4: no vertex 1"],
    ["OFF\n1 999999999999 0\n0 0 0\n1 0", "line 4: the file ends before the last of its"],
    ["OFF\n1 1 0\n0 0 0\n1 0\n1 0", "line 5: more than the 1 faces"],
    ["OFF\n1 0 0\n0 0 0", "line 2: the file has points, but no face"],
    ['{"_type": "polytope::Polytope", "FACETS": [[0,1]]}', 'type is "polytope::Polytope"'],
    ['{"FACETS": [[0]],\n"FACETS": [[1]]}', 'line 2: the key "FACETS" appears twice'],
    ['{"agents": []}', "neither FACETS nor INPUT_FACES"],
    ["FACETS\n1 0 0", "line 2: expected a set in braces"],
    ["FACETS\n{0 1}\n\n{1 2}", "line 4: this set is in no section"],
    [xml(property("FACETS", "1 0"), "polytope::Polytope"), "line 3: expected a simplicial complex"],
    [
      xml(property("FACETS", "0", "&a;")),
      'line 6: expected the number of a vertex, but found "&a;"',
    ],
    [xml(property("FACETS", "0")).slice(0, -11), "line 3: the file ends before"],
    ["<gexf></gexf>", "expected polymake's <object>"],
    ["\nK = SimplicialComplex([[i] for i in range(3)])", "line 2"],
    ["K = SimplicialComplex([[1]] + more)", "line 1: the facets are computed"],
    ["K = SimplicialComplex([[1]]).suspension()", "followed by .suspension"],
    ["F = [[1]]\nF.append([2])\nK = SimplicialComplex(F)", "line 2: F is changed here"],
    ["F = [[1]]\nF += [[2]]\nK = SimplicialComplex(F)", "line 2: F is changed here"],
    ["F = [[1]]\nF = f(F)\nK = SimplicialComplex(F)", "line 2: the facets are computed"],
    ["K = SimplicialComplex([[1]])\nK.add_face([2])", "line 2: K is changed here"],
    ["f := [[1]];\nAdd(f, [2]);\nc := SC(f);", "line 2: f is changed here"],
    ["I = monomialIdeal(a*b)\nD = simplicialComplex I", "line 1: the facets are computed"],
    ["f = a*b\nsimplicialComplex {f*c}", "line 2: f has been given a value"],
    ["simplicialComplex {a^2*b}", 'expected "," or "}", but found "^2*b"'],
  ])("refuses bad file %#", (text, message) => {
    expect(() => read(text)).toThrow(InputError);
    expect(() => read(text)).toThrow(message);
  });

  test("gives a complex or an error with a place, whatever is done to a file", () => {
    const samples = [...Object.values(SAMPLES), ...MACAULAY2];
    const pieces = fc.oneof(
      fc.constantFrom(..."[]{}()<>,;:=#*.'\"\\-/ \n019a", "..", ":=", '"""', "<v>", "SC(", ""),
      fc.constantFrom(...samples).map((text) => text.slice(text.length >> 1)),
    );
    const edits = fc.array(fc.tuple(fc.nat(), fc.nat(3), pieces), { minLength: 1, maxLength: 4 });
    const property = fc.property(fc.constantFrom(...samples), edits, (sample, changes) => {
      const text = changes.reduce((old, [place, cut, piece]) => {
        const at = place % (old.length + 1);
        return old.slice(0, at) + piece + old.slice(at + cut);
      }, sample);
      try {
        readComplex(text, { name: complexNames(text).at(-1) });
      } catch (error) {
        if (!(error instanceof InputError) || !/line \d|both as a number/.test(error.message))
          throw error;
      }
    });
    fc.assert(property, { numRuns: Number(process.env.RUNS ?? 4000) });
  });

  test("never takes part of a list for the whole", () => {
    for (const kind of ["json", "lex", "Benedetti–Lutz", "polymake JSON", "polymake XML", "GAP"]) {
      const text = SAMPLES[kind];
      const start = text.search(/\[\s*\[\s*[01]|<object/);
      for (let end = start + 2; end < text.length; end++) {
        let facets = "1 2 3 | 3 4";
        try {
          facets = read(text.slice(0, end));
        } catch {}
        expect(facets, text.slice(0, end)).toBe("1 2 3 | 3 4");
      }
    }
  });
});

describe("writing", () => {
  const names = fc.oneof(
    fc.integer({ min: -3, max: 9 }),
    fc.string({ unit: "binary", maxLength: 3 }).map((text) => `v${text}`),
    fc.constantFrom("a,b", '"]#', "\\", "'", "007", "", "\x7f\u202e", "simplicialComplex"),
  );
  const complexes = fc
    .array(fc.uniqueArray(names, { minLength: 1, maxLength: 4 }), { minLength: 1, maxLength: 5 })
    .map(fromFacets);
  const back = (complex, format) => readComplex([...writeComplex(complex, format)].join(""));

  test.each(["json", "polymake", "sage"])("%s reads back with its names", (format) => {
    fc.assert(
      fc.property(complexes, (complex) => {
        expect(new Set(back(complex, format).facets())).toEqual(new Set(complex.facets()));
      }),
    );
    expect(back(fromFacets([[]]), format).dimension).toBe(-1);
  });

  test.each(["gap", "macaulay2"])("%s reads back with numbers for names", (format) => {
    fc.assert(
      fc.property(complexes, (complex) => {
        const old = [...complex.faces(0)].flat();
        const renamed = Array.from(back(complex, format).facets(), (facet) =>
          facet.map((vertex) => old[`${vertex}`.replace("x_", "") - 1]),
        );
        expect(shown(fromFacets(renamed))).toEqual(shown(complex));
      }),
    );
  });

  test("a long list comes in parts", () => {
    const board = new Chessboard(9, 5);
    expect([...writeComplex(board, "json")]).toHaveLength(2);
    expect(back(board, "json").facetCount()).toBe(15120n);
  });

  test("warns where Ripser's indices overflow", () => {
    const notesOf = (complex) => {
      const notes = [];
      writeRipser(complex, { onNote: (note) => notes.push(note) });
      return notes;
    };
    expect(notesOf(barycentric(new Chessboard(3, 2)))).toEqual([]);
    // C(140, 12) and C(140, 13) lie between 2^55 and 2^63.
    expect(notesOf(fromFacets([range(12), ...list(128, (i) => [12 + i])]))).toEqual([
      "with 140 vertices, Ripser's simplex indices overflow from --dim 10 when it is built with coefficients",
    ]);
    expect(notesOf(new Chessboard(15, 12))[0]).toMatch(/--dim 11 \(from 9 when/);
  });
});
