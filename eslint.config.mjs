import js from "@eslint/js";
import officeAddins from "eslint-plugin-office-addins";
import reactHooks from "eslint-plugin-react-hooks";
import globals from "globals";
import typescript from "typescript-eslint";

const NODE = "^node:";
const REACT = "^(react|@fluentui/)";
const UNIVER = "^@univerjs/";
const PAGE_GLOBALS = ["window", "document", "navigator", "fetch", "process"];
const OFFICE_GLOBALS = ["Office", "Excel", "OfficeExtension", "CustomFunctions"];
const LOOK_BEHIND = String.raw`/\(\?<[=!]/`;
const NO_LOOK_BEHINDS = ["Literal[regex.pattern=", "Literal[value=", "TemplateElement[value.raw="].map((start) => ({
  selector: `${start}${LOOK_BEHIND}]`,
  message: "Safari before 16.4 cannot load a script with a look-behind. Capture what comes before instead.",
}));

/** Bans some packages and globals in a folder of `src`. `.dependency-cruiser.js` says which folders it may import. */
function layer(name, bannedPackages, bannedGlobals) {
  const message = `src/${name} must do without this; see docs/contributing.md.`;
  const patterns = bannedPackages.map((regex) => ({ regex, message }));
  return {
    files: [`src/${name}/**`],
    rules: { "no-restricted-imports": ["error", { patterns }], "no-restricted-globals": ["error", ...bannedGlobals] },
  };
}

export default typescript.config(
  { ignores: ["dist", "coverage"] },
  js.configs.recommended,
  { rules: { eqeqeq: "error", "no-control-regex": "off", "no-misleading-character-class": "off" } },
  {
    files: ["src/**/*.{ts,tsx}"],
    extends: [typescript.configs.recommendedTypeChecked],
    languageOptions: { parserOptions: { projectService: true } },
    rules: {
      "@typescript-eslint/consistent-type-imports": "error",
      "@typescript-eslint/unbound-method": "off",
      "no-restricted-syntax": ["error", ...NO_LOOK_BEHINDS],
    },
  },
  {
    files: ["src/{taskpane,workbook}/**/*.{ts,tsx}"],
    plugins: { "office-addins": officeAddins, "react-hooks": reactHooks },
    rules: {
      ...Object.fromEntries(Object.keys(officeAddins.rules).map((rule) => [`office-addins/${rule}`, "error"])),
      "react-hooks/rules-of-hooks": "error",
      "react-hooks/exhaustive-deps": "error",
    },
  },
  layer("core", [NODE, REACT, UNIVER], [...PAGE_GLOBALS, ...OFFICE_GLOBALS]),
  layer("functions", [NODE, REACT, UNIVER], PAGE_GLOBALS),
  layer("reference", [REACT, UNIVER], OFFICE_GLOBALS),
  layer("workbook", [NODE, REACT, UNIVER], PAGE_GLOBALS),
  layer("steps", [NODE, REACT, UNIVER], [...PAGE_GLOBALS, ...OFFICE_GLOBALS]),
  layer("taskpane", [NODE, UNIVER], []),
  layer("playground", [NODE], OFFICE_GLOBALS),
  layer("cli", [REACT, UNIVER], OFFICE_GLOBALS),
  { files: ["**/*.{js,mjs}"], languageOptions: { globals: globals.node } },
  { files: ["test/**"], languageOptions: { globals: { ...globals.jest, ...globals.browser } } },
);
