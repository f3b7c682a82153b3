import { readFileSync } from "node:fs";
import { ADD_IN_ID } from "../../src/sharing/addInTraces";
import { freezeFile } from "../../src/sharing/freezeFile";
import { xlsxByHand } from "../support/xlsxByHand";
import { bookOf, cell, cellsOf, formula, links, name, partsOf, SORT, spill, spilled, valuesOf, zipOf } from "./books";

const SHEET = "xl/worksheets/sheet1.xml";
const RESULT = [spill("A1:A3", 1), spilled("A2", 2), cell("A3", 3)];
const TRACE = new RegExp(`SIFT[._]|${ADD_IN_ID}`, "i");
const anchor = (reference) => `_xlfn.ANCHORARRAY(${reference})`;

/** Every copy must keep every value, and hold no trace of us. */
function copyOf(bytes) {
  const { copy, frozen } = freezeFile(bytes);
  const parts = partsOf(copy);
  expect(Object.keys(parts).filter((path) => TRACE.test(parts[path]))).toEqual([]);
  expect(valuesOf(copy)).toEqual(valuesOf(bytes));
  const cellAt = cellsOf(copy);
  return { frozen, parts, formulaAt: (sheet, address) => cellAt(sheet, address).formula?.text };
}

describe("whole files", () => {
  test.each([
    ["saved by 1.1", readFileSync("test/files/saved-by-1.1.xlsx"), 2, ["sheet2", "sheet3"]],
    ["saved by 1.2", readFileSync("test/files/saved-by-1.2.xlsx"), 2, ["sheet2", "sheet3"]],
    ["written by hand", xlsxByHand(), 1, ["sheet2"]],
  ])("of a file %s, only the sheets with results change", (_, bytes, count, changed) => {
    const { frozen, parts, formulaAt } = copyOf(bytes);
    const before = partsOf(bytes);
    expect(frozen).toBe(count);
    expect(Object.keys(parts)).toEqual(Object.keys(before));
    expect(Object.keys(parts).filter((path) => parts[path] !== before[path])).toEqual(
      changed.map((sheet) => `xl/worksheets/${sheet}.xml`),
    );
    expect(formulaAt("Results", "A1")).toBe("SUM(Sales[Amount])*Rate");
  });

  test("a file without our formulas is unchanged", () => {
    const bytes = bookOf({ S: [spill("A1", 1, "_xlfn.SEQUENCE(1)"), formula("B1", 1, `SUM(${anchor("A1:A1")})`)] });
    expect(copyOf(bytes)).toMatchObject({ frozen: 0, parts: partsOf(bytes) });
  });

  test.each([
    ["text", Buffer.from("a,b")],
    ["encrypted", readFileSync("test/files/encrypted.xlsx")],
    ["another zip", zipOf({ "a.txt": "a" })],
    ["missing a sheet", xlsxByHand({ parts: { [SHEET]: "" } })],
  ])("a file that is %s is refused", (_, bytes) => {
    expect(() => freezeFile(bytes)).toThrow("not an .xlsx file");
  });

  test("a result of 500,000 cells is kept", () => {
    const cells = [spill("A1:E100000", 0)];
    for (let at = 1; at < 500_000; at++) cells.push(spilled(`${"ABCDE"[at % 5]}${Math.floor(at / 5) + 1}`, at));
    const sheet = partsOf(freezeFile(bookOf({ S: cells })).copy)[SHEET];
    expect(sheet.includes("<f")).toBe(false);
    expect(sheet.split("<v>").length - 1).toBe(500_000);
    expect(sheet.slice(-100)).toContain('<c r="E100000"><v>499999</v></c>');
  });
});

describe("cells", () => {
  test("each kind of value stays what it is, with its format", () => {
    const texts = ["=1+1", "007", "", "  a\nb ", "a_x000D_b", "_x005F_x0041_", "&lt;&amp;", "TRUE", "#NAME?"];
    const { parts } = copyOf(
      bookOf({
        S: [
          spill("A1:B9", texts[0], SORT, 't="str" s="3"'),
          ...texts
            .slice(1)
            .map((text, at) => (at % 2 ? spilled : (a, v, t) => cell(a, v, "", t))(`A${at + 2}`, text, 't="str"')),
          spilled("B1", 1, 't="b"'),
          spilled("B2", "#N/A", 't="e"'),
          spilled("B3", "0.10000000000000001", 's="2"'),
        ],
      }),
    );
    expect(parts[SHEET]).not.toMatch(/<f|cm=|t="str"/);
    for (const text of texts) expect(parts[SHEET]).toContain(`<is><t xml:space="preserve">${text}</t></is>`);
    expect(parts[SHEET]).toContain('<c r="A1" s="3" t="inlineStr">');
    expect(parts[SHEET]).toContain('<c r="B3" s="2"><v>0.10000000000000001</v></c>');
  });

  test("plain, mixed, array and shared formulas become values, on hidden sheets too", () => {
    const cells = [
      formula("A1", 1, `SUM(${SORT})+1`),
      cell("B1", 2, `<f t="array" ref="B1:B2">${SORT}</f>`),
      cell("B2", 3),
      cell("C1", 4, `<f t="shared" ref="C1:C2" si="0">${SORT}</f>`),
      cell("C2", 5, '<f t="shared" si="0"/>'),
    ];
    const { frozen, parts } = copyOf(
      bookOf({ S: { cells, state: "veryHidden" }, T: [cell("A1", 1, `<f >${SORT}</f>`)] }),
    );
    expect(frozen).toBe(5);
    expect(parts[SHEET]).not.toContain("<f");
    expect(parts["xl/workbook.xml"]).toContain("veryHidden");
  });

  test("other formulas, and text that only looks like ours, stay", () => {
    const kept = [
      spill("C1:C2", 1, "_xlfn.SEQUENCE(2)"),
      spilled("C2", 2),
      formula("D1", "x", '"SIFT.CLEAN(A1)"', 't="str"'),
      formula("E1", "#NAME?", "_xldudf_OTHER_F()", 't="e"'),
      formula("F1", 3, `SUM(${anchor("C1")})`),
    ];
    const sheet = partsOf(freezeFile(bookOf({ S: [...RESULT, ...kept] })).copy)[SHEET];
    for (const xml of kept) expect(sheet).toContain(xml);
  });
});

describe("results that are not ready", () => {
  test("each is named by its first such cell", () => {
    const bytes = bookOf({
      "My sheet": [spill("B1:B3", 1), spilled("B2", "#BUSY!", 't="e"'), spilled("B3", "#BUSY!", 't="e"')],
      S: [
        formula("A1", "#GETTING_DATA", SORT, 't="e"'),
        formula("A2", undefined, SORT),
        spill("A3:A4", 1),
        cell("A4", "#NAME?", "", 't="e"'),
      ],
    });
    expect(freezeFile(bytes)).toEqual({
      unready: [
        { address: "'My sheet'!B2", reason: "busy" },
        { address: "S!A1", reason: "busy" },
        { address: "S!A2", reason: "busy" },
        { address: "S!A4", reason: "unknownName" },
      ],
    });
  });

  test("#BUSY! is told from #CALC! where both are stored as #VALUE!", () => {
    const block = (i) => `<bk><extLst><ext><xlrd:rvb i="${i}"/></ext></extLst></bk>`;
    const linked = [
      [
        "sheetMetadata",
        "metadata.xml",
        `<metadata><metadataTypes><metadataType name="XLDAPR"/><metadataType name="XLRICHVALUE"/></metadataTypes>
        <futureMetadata name="XLDAPR"><bk/></futureMetadata><futureMetadata name="XLRICHVALUE">${block(1)}${block(0)}</futureMetadata>
        <valueMetadata><bk><rc t="2" v="0"/></bk><bk><rc t="2" v="1"/></bk></valueMetadata></metadata>`,
      ],
      [
        "rdRichValue",
        "richData/v.xml",
        '<rvData><rv s="0"><v>13</v><v>14</v></rv><rv s="1"><v>1</v><v>14</v></rv></rvData>',
      ],
      [
        "rdRichValueStructure",
        "richData/s.xml",
        '<rvStructures><s t="_error"><k n="errorType"/><k n="subType"/></s><s t="_error"><k n="propagated"/><k n="errorType"/></s></rvStructures>',
      ],
    ];
    const stored = (vm) => bookOf({ S: [spill("A1", "#VALUE!", SORT, `t="e" vm="${vm}"`)] }, { linked });
    expect(freezeFile(stored(1))).toEqual({ unready: [{ address: "S!A1", reason: "busy" }] });
    expect(copyOf(stored(2)).parts[SHEET]).toContain('<c r="A1" t="e" vm="2"><v>#VALUE!</v></c>');
  });
});

describe("what refers to a result", () => {
  test("cells and names get its range", () => {
    const names = [name("All", anchor("S!$A$1"), 'hidden="1"'), name("First", "S!$A$1"), name("Alias", "First")];
    const { formulaAt, parts } = copyOf(
      bookOf(
        {
          S: [...RESULT, spill("C1:C3", 2, `${anchor("A1")}*2`)],
          T: [formula("A1", 6, `SUM(${anchor("S!A1")})`), formula("A2", 6, `SUM(${anchor("Alias")})`)],
        },
        { names },
      ),
    );
    expect(parts[SHEET]).toContain(spill("C1:C3", 2, "A1:A3*2"));
    expect([formulaAt("T", "A1"), formulaAt("T", "A2")]).toEqual(["SUM(S!A1:A3)", "SUM(S!$A$1:$A$3)"]);
    expect(parts["xl/workbook.xml"]).toContain(name("All", "S!$A$1:$A$3", 'hidden="1"') + names[1]);
  });

  test("the cells of a shared formula each get their own range", () => {
    const { formulaAt, parts } = copyOf(
      bookOf({
        S: [
          ...RESULT,
          spill("B1:B2", 1),
          spill("C1", 1, "_xlfn.SEQUENCE(1)"),
          cell("A5", 6, `<f t="shared" ref="A5:C5" si="0">SUM(${anchor("A1")})</f>`),
          ...["B5", "C5"].map((at) => cell(at, 1, '<f t="shared" si="0"/>')),
        ],
      }),
    );
    expect(["A5", "B5", "C5"].map((at) => formulaAt("S", at))).toEqual([
      "SUM(A1:A3)",
      "SUM(B1:B2)",
      `SUM(${anchor("C1")})`,
    ]);
    expect(parts[SHEET]).not.toContain("shared");
  });

  test("rules, sparklines and charts get its range", () => {
    const rules = (range) =>
      `<conditionalFormatting sqref="D1:D9"><cfRule><formula>D1&gt;MAX(${range})</formula><dataBar><cfvo type="formula" val="MAX(${range})"/></dataBar></cfRule></conditionalFormatting>
      <dataValidations><dataValidation sqref="E1 E3"><formula1>${range}</formula1></dataValidation></dataValidations>
      <extLst><x14:dataValidation><x14:formula1><xm:f>${range}</xm:f></x14:formula1><xm:sqref>F1:F2</xm:sqref></x14:dataValidation>
      <x14:sparkline><xm:f>${range}</xm:f></x14:sparkline></extLst>`;
    const chart = (range) => `<c:chartSpace><c:numRef><c:f>${range}</c:f></c:numRef></c:chartSpace>`;
    const { parts } = copyOf(
      bookOf(
        { T: { cells: [], after: rules(anchor("S!$A$1")) }, S: RESULT },
        { parts: { "xl/charts/chart1.xml": chart("S!$A$1#") } },
      ),
    );
    expect(parts[SHEET]).toContain(rules("S!$A$1:$A$3"));
    expect(parts["xl/charts/chart1.xml"]).toBe(chart("S!$A$1:$A$3"));
  });

  const withRule = (ranges, text) => ({
    cells: RESULT,
    after: `<dataValidation sqref="${ranges}"><formula1>${text}</formula1></dataValidation>`,
  });

  test.each([
    ["S!C1", [...RESULT, formula("C1", 6, `SUM(${anchor("INDEX(A1:B1,1)")})`)]],
    ["S!C1", [...RESULT, formula("C1", 6, 'SUM(INDIRECT("A1#"))')]],
    ["S!C1", [...RESULT, formula("C1", 6, `_xlfn.LET(_xlpm.x,A1,SUM(${anchor("_xlpm.x")}))`)]],
    ["The validation rule of C1:D1 on S", withRule("C1:D1", anchor("A$1"))],
    ["The name Near", RESULT, [name("Near", anchor("S!$A5"))]],
  ])("a reference that can change is refused at %s", (place, sheet, names = []) => {
    expect(() => freezeFile(bookOf({ S: sheet }, { names }))).toThrow(
      `${place} uses # after a reference that can change`,
    );
  });

  test.each([
    ["C1", "A1", "A1:A3"],
    ["C1:C9", "A$1", "A$1:A$3"],
    ["C1:C9", "$H1", anchor("$H1")],
  ])("a rule of %s over %s# needs no refusal", (ranges, first, expected) => {
    const { parts } = copyOf(bookOf({ S: withRule(ranges, anchor(first)) }));
    expect(parts[SHEET]).toContain(`<formula1>${expected}</formula1>`);
  });

  test("a rule that needs our functions is refused", () => {
    const bytes = bookOf({ S: withRule("C1", "Sorted") }, { names: [name("Sorted", SORT)] });
    expect(() => freezeFile(bytes)).toThrow("The validation rule of C1 on S uses a Sheetsift function");
  });
});

describe("names and tables that call our functions", () => {
  test("the names go, and the cells that use them become values", () => {
    const local = name("Sorted", "T!$Z$1", 'localSheetId="1"');
    const names = [
      name("Total", "SUM(sorted)"),
      name("Sorted", SORT),
      name("Tidy", "_xlfn.LAMBDA(_xlpm.x,_xldudf_SIFT_CLEAN(_xlpm.x))"),
      name("_xldudf_SIFT_CLEAN", "#NAME?", 'hidden="1"'),
      local,
    ];
    const { frozen, parts, formulaAt } = copyOf(
      bookOf(
        {
          S: [formula("A1", 1, "Total"), formula("A2", 2, "Tidy(Z1)"), formula("A3", 0, "T!Sorted+Sales[Total]")],
          T: [formula("A1", 0, "Sorted"), formula("A2", 1, "[0]!Sorted")],
        },
        { names },
      ),
    );
    expect(frozen).toBe(3);
    expect([formulaAt("S", "A3"), formulaAt("T", "A1")]).toEqual(["T!Sorted+Sales[Total]", "Sorted"]);
    expect(parts["xl/workbook.xml"]).toContain(`<definedNames>${local}</definedNames>`);
  });

  test("a table's column loses only our formulas", () => {
    const table = (ours, range) =>
      `<table name="T" ref="C1:D3"><tableColumns>${ours}<tableColumn name="b"><calculatedColumnFormula>SUM(${range})</calculatedColumnFormula></tableColumn></tableColumns></table>`;
    const column = `<tableColumn name="a" totalsRowFunction="custom"><calculatedColumnFormula>${SORT}</calculatedColumnFormula><totalsRowFormula>${SORT}</totalsRowFormula></tableColumn>`;
    const parts = {
      "xl/worksheets/_rels/sheet1.xml.rels": links(["table", "../tables/table1.xml"]),
      "xl/tables/table1.xml": table(column, anchor("$A$1")),
    };
    expect(copyOf(bookOf({ S: RESULT }, { parts })).parts["xl/tables/table1.xml"]).toBe(
      table('<tableColumn name="a"/>', "$A$1:$A$3"),
    );
  });
});

describe("the add-in's traces", () => {
  const extension = (id, functions = "") =>
    `<we:webextension xmlns:we="we"><we:reference id="${id}"/><we:customFunctionIdList><we:customFunctionIds>${functions}</we:customFunctionIds></we:customFunctionIdList></we:webextension>`;
  const pane = (number) => `<wetp:taskpane row="1"><wetp:webextensionref r:id="rId${number}"/></wetp:taskpane>`;
  const panes = (...numbers) => `<wetp:taskpanes xmlns:wetp="wetp">${numbers.map(pane).join("")}</wetp:taskpanes>`;
  const withExtensions = (...extensions) =>
    bookOf(
      { S: RESULT },
      {
        rootLinks: [["webextensiontaskpanes", "xl/webextensions/taskpanes.xml"]],
        parts: {
          "xl/webextensions/taskpanes.xml": panes(...extensions.map((_, at) => at + 1)),
          "xl/webextensions/_rels/taskpanes.xml.rels": links(
            ...extensions.map((_, at) => ["webextension", `webextension${at + 1}.xml`]),
          ),
          ...Object.fromEntries(extensions.map((xml, at) => [`xl/webextensions/webextension${at + 1}.xml`, xml])),
        },
      },
    );

  test("the id is the manifest's", () => {
    expect(readFileSync("manifest.xml", "utf8")).toContain(`<Id>${ADD_IN_ID}</Id>`);
  });

  test.each([[extension(ADD_IN_ID.toUpperCase())], [extension("wa200000001", "_xldudf_SIFT_CLEAN")]])(
    "its parts go, with their links and types (%#)",
    (ours) => {
      expect(JSON.stringify(copyOf(withExtensions(ours)).parts)).not.toMatch(/webextension|taskpane/);
    },
  );

  test("another add-in stays", () => {
    const other = extension("other", "_xldudf_OTHER_F");
    const { parts } = copyOf(withExtensions(extension(ADD_IN_ID), other));
    expect(JSON.stringify(parts)).not.toContain("webextension1");
    expect(parts["xl/webextensions/webextension2.xml"]).toBe(other);
    expect(parts["xl/webextensions/taskpanes.xml"]).toBe(panes(2));
    expect(parts["xl/webextensions/_rels/taskpanes.xml.rels"]).toContain('Id="rId2"');
  });

  test("Excel's lists of formula cells, live calls and linked functions forget us", () => {
    const linked = [
      ["calcChain", "calcChain.xml", '<calcChain><c r="A1" i="1"/></calcChain>'],
      ["volatileDependencies", "volatileDependencies.xml", "<volTypes><stp>_xldudf_SIFT_CLEAN</stp></volTypes>"],
      [
        "externalLink",
        "externalLinks/externalLink1.xml",
        '<externalLink><definedNames><definedName name="_xldudf_SIFT_SORTMIXED"/></definedNames></externalLink>',
      ],
    ];
    const { parts } = copyOf(bookOf({ S: [formula("A1", 1, `[1]!${SORT}`)] }, { linked }));
    expect(JSON.stringify(parts)).not.toMatch(/calcChain|volatile|definedName/);
  });
});
