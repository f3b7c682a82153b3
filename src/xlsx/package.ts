/** A workbook's zip: its parts, and the links between them. A part that is not written keeps its very bytes. */

import { strFromU8, strToU8, unzipSync, zipSync } from "fflate";
import { attributeOf, elementsIn, tag, withoutPrefix } from "./xml";

export const MAIN = "http://schemas.openxmlformats.org/spreadsheetml/2006/main";
export const OFFICE = "http://schemas.openxmlformats.org/officeDocument/2006/relationships";
const PACKAGE = "http://schemas.openxmlformats.org/package/2006";
const CONTENT_TYPES = "[Content_Types].xml";
const DECLARATION = '<?xml version="1.0" encoding="UTF-8" standalone="yes"?>\n';

export interface Link {
  readonly id: string;
  /** The last word of its type, such as worksheet. */
  readonly kind: string;
  readonly part: string;
  readonly xml: string;
}

export class Package {
  private readonly parts = new Map<string, Uint8Array>();

  /** Without `bytes`, it is a workbook with no sheets. */
  constructor(bytes?: Uint8Array) {
    if (bytes) {
      for (const [name, part] of Object.entries(unzipSync(bytes))) this.parts.set(name.replaceAll("\\", "/"), part);
      return;
    }
    const defaults = [
      tag("Default", { Extension: "rels", ContentType: "application/vnd.openxmlformats-package.relationships+xml" }),
      tag("Default", { Extension: "xml", ContentType: "application/xml" }),
    ];
    this.put(CONTENT_TYPES, DECLARATION + tag("Types", { xmlns: `${PACKAGE}/content-types` }, defaults.join("")));
    const workbook = tag("workbook", { xmlns: MAIN }, "<workbookPr/><bookViews><workbookView/></bookViews><sheets/>");
    this.add("", "xl/workbook.xml", "officeDocument", "sheet.main", workbook);
  }

  names(): string[] {
    return [...this.parts.keys()];
  }

  /** Empty if there is no such part. */
  text(name: string | undefined): string {
    const part = this.parts.get(name ?? "");
    if (!part) return "";
    const isWide = part[0] === 0xff && part[1] === 0xfe;
    return isWide ? new TextDecoder("utf-16le").decode(part).replace(/utf-16/i, "UTF-8") : strFromU8(part);
  }

  /** For parts in the main namespace. */
  xml(name: string | undefined): string {
    return withoutPrefix(this.text(name));
  }

  put(name: string, text: string): void {
    this.parts.set(name, strToU8(text));
  }

  /** The package's own links are those of "". */
  linksOf(name: string): Link[] {
    const known = new Map(this.names().map((part) => [part.toLowerCase(), part]));
    return elementsIn(this.xml(linksPartOf(name)), "Relationship").map((link) => {
      const target = resolved(name, (attributeOf(link, "Target") ?? "").replaceAll("\\", "/"));
      const kind = attributeOf(link, "Type")?.split("/").pop() ?? "";
      return {
        id: attributeOf(link, "Id") ?? "",
        kind,
        part: known.get(target.toLowerCase()) ?? target,
        xml: link.xml,
      };
    });
  }

  linked(name: string, kind: string): string | undefined {
    return this.linksOf(name).find((link) => link.kind === kind && this.parts.has(link.part))?.part;
  }

  /** The parts that link to one. */
  ownersOf(name: string): string[] {
    return ["", ...this.names()].filter(
      (owner) => this.parts.has(linksPartOf(owner)) && this.linksOf(owner).some(({ part }) => part === name),
    );
  }

  /** The first of xl/tables/table1.xml, xl/tables/table2.xml and so on that is free, for "xl/tables/table". */
  freeName(start: string): string {
    let number = 1;
    while (this.parts.has(`${start}${number}.xml`)) number++;
    return `${start}${number}.xml`;
  }

  /** Adds a part that `owner` links to, and gives the link's id. */
  add(owner: string, name: string, kind: string, contentKind: string, xml: string): string {
    this.put(name, DECLARATION + xml);
    const contentType = `application/vnd.openxmlformats-officedocument.spreadsheetml.${contentKind}+xml`;
    const override = tag("Override", { PartName: `/${name}`, ContentType: contentType });
    this.put(CONTENT_TYPES, this.xml(CONTENT_TYPES).replace("</Types>", `${override}</Types>`));
    const links = this.linksOf(owner);
    let number = links.length + 1;
    while (links.some(({ id }) => id === `rId${number}`)) number++;
    const link = tag("Relationship", { Id: `rId${number}`, Type: `${OFFICE}/${kind}`, Target: relative(owner, name) });
    this.putLinks(owner, [...links.map((other) => other.xml), link]);
    return `rId${number}`;
  }

  /** Removes a part with its link, and the parts to which only it led. */
  remove(owner: string, name: string): void {
    const others = this.linksOf(owner).filter(({ part }) => part !== name);
    this.putLinks(
      owner,
      others.map(({ xml }) => xml),
    );
    if (this.ownersOf(name).length > 0 || !this.parts.delete(name)) return;
    for (const { part } of this.linksOf(name)) this.remove(name, part);
    this.parts.delete(linksPartOf(name));
    const types = this.xml(CONTENT_TYPES);
    const override = elementsIn(types, "Override").find((entry) => attributeOf(entry, "PartName") === `/${name}`);
    if (override) this.put(CONTENT_TYPES, types.replace(override.xml, ""));
  }

  /** Excel opens such a workbook only under the ending .xlsm. */
  allowsMacros(): boolean {
    return this.text(CONTENT_TYPES).includes("macroEnabled.main");
  }

  zip(): Uint8Array {
    return zipSync(Object.fromEntries(this.parts), { level: 2 });
  }

  private putLinks(owner: string, links: readonly string[]): void {
    this.put(
      linksPartOf(owner),
      DECLARATION + tag("Relationships", { xmlns: `${PACKAGE}/relationships` }, links.join("")),
    );
  }
}

function folderOf(name: string): string {
  return name.slice(0, name.lastIndexOf("/") + 1);
}

function linksPartOf(name: string): string {
  return `${folderOf(name)}_rels/${name.slice(folderOf(name).length)}.rels`;
}

function resolved(owner: string, target: string): string {
  const steps: string[] = [];
  for (const step of (target.startsWith("/") ? target : folderOf(owner) + target).split("/")) {
    if (step === "..") steps.pop();
    else if (step !== "" && step !== ".") steps.push(step);
  }
  return steps.join("/");
}

function relative(owner: string, name: string): string {
  let [folder, up] = [folderOf(owner), ""];
  while (!name.startsWith(folder)) [folder, up] = [folderOf(folder.slice(0, -1)), `${up}../`];
  return up + name.slice(folder.length);
}
