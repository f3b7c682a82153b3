import path from "node:path";

const FOLDERS = [
  "https://officeapis.public.onecdn.static.microsoft/1/",
  "https://appsforoffice.microsoft.com/lib/1/hosted/",
];
const PACKAGE = path.dirname(require.resolve("@microsoft/office-js/dist/office.js"));

/** The file of Microsoft's package that stands in for an address at either of Office.js's hosts, or else null. */
export function officeJsFileAt(url) {
  const folder = FOLDERS.find((start) => url.startsWith(start));
  return folder ? path.join(PACKAGE, url.slice(folder.length).toLowerCase()) : null;
}
