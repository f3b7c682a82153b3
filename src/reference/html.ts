import { Marked } from "marked";
import { referenceMarkdown } from "./markdown";
import type { Reference } from "./model";

const marked = new Marked({
  renderer: {
    heading({ text, depth }) {
      return `<h${depth} id="${text.toLowerCase().replaceAll(" ", "-")}">${text}</h${depth}>\n`;
    },
  },
});

export function referencePage(reference: Reference): string {
  return `<!doctype html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'self'; img-src 'self'; base-uri 'none'; form-action 'none'">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>Sheetsift function reference</title>
<link rel="icon" href="assets/icon.svg">
<link rel="stylesheet" href="reference.css">
</head>
<body>
<main>
${marked.parse(referenceMarkdown(reference), { async: false })}</main>
</body>
</html>
`;
}
