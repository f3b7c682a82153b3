import { Marked } from "marked";
import {
  answerParts,
  chooserTable,
  detailParts,
  escape,
  familiesOf,
  INTRODUCTION,
  rulesMarkdown,
  sheetTable,
} from "./markdown";
import type { Example, FunctionEntry, Reference } from "./model";

const anchorOf = (heading: string) =>
  heading
    .toLowerCase()
    .replace(/[^\w -]/g, "")
    .replaceAll(" ", "-");

const marked = new Marked({
  renderer: {
    heading({ text, depth }) {
      return `<h${depth} id="${anchorOf(text)}">${text}</h${depth}>\n`;
    },
  },
});

function html(...parts: string[]): string {
  // A table's corner is no heading.
  return marked.parse(parts.join("\n\n"), { async: false }).replaceAll("<th></th>", "<td></td>");
}

function link(heading: string): string {
  return `<a href="#${anchorOf(heading)}">${heading}</a>`;
}

export function referencePage(reference: Reference): string {
  const { functions, sharedOptions } = reference;
  const families = familiesOf(functions);
  const section = (entry: FunctionEntry) => `<section>
${html(`### ${entry.name}`, escape(entry.summary))}${exampleBox(entry.examples[0])}
${html(...detailParts(entry, sharedOptions.length))}${entry.examples.slice(1).map(exampleBox).join("")}</section>`;
  return `<!doctype html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta http-equiv="Content-Security-Policy" content="default-src 'none'; script-src 'self'; connect-src 'self'; style-src 'self'; img-src 'self'; base-uri 'none'; form-action 'none'">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>Sheetsift function reference</title>
<link rel="icon" href="assets/icon.svg">
<link rel="stylesheet" href="reference.css">
<script src="reference-search.js" defer></script>
</head>
<body>
<nav aria-label="Functions">
<input type="search" aria-label="Search the functions" placeholder="Search: vlookup, month, trim…">
<p id="count" role="status"></p>
<ul id="found" hidden></ul>
<div id="contents">
<p>${link("Which function?")}</p>
${families.map(([family, entries]) => `<p>${link(family)}</p><ul>${entries.map(({ name }) => `<li>${link(name)}</li>`).join("")}</ul>`).join("\n")}
<p>${link("Shared rules")}</p>
</div>
</nav>
<main>
${html("# Sheetsift function reference", INTRODUCTION, "## Which function?", chooserTable(functions))}
${families.map(([family, entries]) => html(`## ${family}`) + entries.map(section).join("\n")).join("\n")}
${html(rulesMarkdown(reference))}</main>
</body>
</html>
`;
}

function exampleBox(example: Example): string {
  const sheet = example.sheet.length > 0 ? `<div class="sheet">${html(sheetTable(example))}</div>` : "";
  return `<div class="example">${sheet}<div class="answer">${html(...answerParts(example))}</div></div>`;
}
