// Reads dependency-cruiser's JSON from standard input, and fails if folders import each other in a ring.
// Its own rule for folders misses a ring between a folder's files and its subfolders.
const { readFileSync } = require("node:fs");

/** The two folders that an import joins, at the depth where the paths part. A file that lies there stands for its folder. */
function foldersJoinedBy(importer, imported) {
  const [from, to] = [importer.split("/"), imported.split("/")];
  const depth = from.findIndex((name, at) => name !== to[at]);
  return [from, to].map((names) => names.slice(0, Math.min(depth + 1, names.length - 1)).join("/"));
}

function importsBetweenFolders(modules) {
  return modules.flatMap(({ source, dependencies }) =>
    dependencies
      .map(({ resolved }) => ({ source, resolved, folders: foldersJoinedBy(source, resolved) }))
      .filter(({ folders: [from, to] }) => from !== to),
  );
}

function foldersReachedFrom(start, imports) {
  const reached = new Set([start]);
  for (const folder of reached) {
    for (const { folders } of imports) if (folders[0] === folder) reached.add(folders[1]);
  }
  return reached;
}

const imports = importsBetweenFolders(JSON.parse(readFileSync(0, "utf8")).modules);
const reached = new Map(imports.map(({ folders: [, to] }) => [to, null]));
for (const folder of reached.keys()) reached.set(folder, foldersReachedFrom(folder, imports));
for (const { source, resolved, folders } of imports) {
  if (!reached.get(folders[1]).has(folders[0])) continue;
  console.error(`folder cycle: ${source} imports ${resolved}, and ${folders[1]} leads back to ${folders[0]}`);
  process.exitCode = 1;
}
