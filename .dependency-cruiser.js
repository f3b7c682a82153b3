// What may import what, as docs/contributing.md describes it. `npm run lint` holds `src` to these rules.

/** Each folder of `src`, with the others that it may import. */
const LAYERS = {
  core: [],
  functions: ["core"],
  reference: ["functions"],
  workbook: [],
  steps: ["functions", "workbook"],
  suggest: ["functions", "workbook", "steps"],
  taskpane: ["functions", "reference", "workbook", "steps", "suggest", "sharing"],
  xlsx: [],
  sharing: ["workbook", "xlsx"],
  playground: ["functions", "workbook", "taskpane", "xlsx", "sharing"],
  cli: [],
};

/** Folders whose subfolders import only those on lower floors, listed from the bottom. */
const FLOORS = {
  "src/core": ["cells", "reading", "engine", "transforms"],
  "src/core/reading": ["knowledge", "numbers|dates", "column|prose", "shape", "table", "findings"],
  "src/steps": ["table", "expression", "formula|evaluation", "plan", "form", "kinds", "chain"],
  "src/suggest": ["model", "goal", "moves", "adding|choosing|reshaping", "summing"],
};

const layerRules = Object.entries(LAYERS).map(([layer, allowed]) => ({
  name: `layer-${layer}`,
  from: { path: `^src/${layer}/` },
  to: { path: "^src/", pathNot: `^src/(${[layer, ...allowed].join("|")})/` },
}));

const floorRules = Object.entries(FLOORS).flatMap(([folder, floors]) =>
  floors.map((floor, level) => ({
    name: `floor-${floor}`,
    from: { path: `^${folder}/(${floor})/` },
    to: { path: `^${folder}/`, pathNot: `^${folder}/(${["$1", ...floors.slice(0, level)].join("|")})/` },
  })),
);

module.exports = {
  forbidden: [...layerRules, ...floorRules, { name: "file-cycle", from: {}, to: { circular: true } }].map((rule) => ({
    severity: "error",
    ...rule,
  })),
  options: { includeOnly: "^src/", tsPreCompilationDeps: true, tsConfig: { fileName: "tsconfig.json" } },
};
