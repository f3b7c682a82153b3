import { writeFileSync } from "node:fs";
import { extractReference } from "./extract";
import { referenceMarkdown } from "./markdown";

writeFileSync("docs/functions.md", referenceMarkdown(extractReference()));
