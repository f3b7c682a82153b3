import js from "@eslint/js";
import officeAddins from "eslint-plugin-office-addins";
import reactHooks from "eslint-plugin-react-hooks";
import globals from "globals";
import typescript from "typescript-eslint";

const LAYERS = ["core", "functions", "taskpane", "playground", "cli", "reference"];
const FLOORS = ["cells", "reading", "engine", "transforms"];
const NODE = "^node:";
const REACT = "^(react|@fluentui/)";
const UNIVER = "^@univerjs/";
const PAGE_GLOBALS = ["window", "document", "navigator", "fetch", "process"];
const OFFICE_GLOBALS = ["Office", "Excel", "OfficeExtension", "CustomFunctions"];

/** Holds a folder of `src` to the layers that it may import, and bans some packages and globals. */
function layer(name, mayImport, bannedPackages, bannedGlobals) {
  const others = LAYERS.filter((other) => other !== name && !mayImport.includes(other));
  const message = `src/${name} may import ${mayImport.join(", ") || "no other layer"}; see docs/contributing.md.`;
  const patterns = [importOf(others), ...bannedPackages].map((regex) => ({ regex, message }));
  return {
    files: [`src/${name}/**`],
    rules: { "no-restricted-imports": ["error", { patterns }], "no-restricted-globals": ["error", ...bannedGlobals] },
  };
}

function importOf(folders) {
  return `^(\\.\\./)+(core/)?(${folders.join("|")})(/|$)`;
}

/** A floor of the core may import only those below it. */
function floor(name, level) {
  const above = FLOORS.slice(level + 1);
  const bannedImports = above.length > 0 ? [importOf(above), NODE, REACT, UNIVER] : [NODE, REACT, UNIVER];
  return layer(`core/${name}`, FLOORS.slice(0, level), bannedImports, [...PAGE_GLOBALS, ...OFFICE_GLOBALS]);
}

export default typescript.config(
  { ignores: ["dist", "coverage"] },
  js.configs.recommended,
  { rules: { eqeqeq: "error", "no-control-regex": "off", "no-misleading-character-class": "off" } },
  {
    files: ["src/**/*.{ts,tsx}"],
    extends: [typescript.configs.recommendedTypeChecked],
    languageOptions: { parserOptions: { projectService: true } },
    rules: { "@typescript-eslint/consistent-type-imports": "error", "@typescript-eslint/unbound-method": "off" },
  },
  {
    files: ["src/taskpane/**/*.{ts,tsx}"],
    plugins: { "office-addins": officeAddins, "react-hooks": reactHooks },
    rules: {
      ...Object.fromEntries(Object.keys(officeAddins.rules).map((rule) => [`office-addins/${rule}`, "error"])),
      "react-hooks/rules-of-hooks": "error",
      "react-hooks/exhaustive-deps": "error",
    },
  },
  layer("core", [], [NODE, REACT, UNIVER], [...PAGE_GLOBALS, ...OFFICE_GLOBALS]),
  ...FLOORS.map(floor),
  layer("functions", ["core"], [NODE, REACT, UNIVER], PAGE_GLOBALS),
  layer("reference", ["functions"], [REACT, UNIVER], OFFICE_GLOBALS),
  layer("taskpane", ["functions", "reference"], [NODE, UNIVER], []),
  layer("playground", ["functions", "taskpane", "reference"], [NODE], OFFICE_GLOBALS),
  layer("cli", [], [REACT, UNIVER], OFFICE_GLOBALS),
  { files: ["**/*.{js,mjs}"], languageOptions: { globals: globals.node } },
  { files: ["test/**"], languageOptions: { globals: { ...globals.jest, ...globals.browser } } },
);
