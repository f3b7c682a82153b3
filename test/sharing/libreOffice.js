import { spawnSync } from "node:child_process";
import { existsSync, mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { pathToFileURL } from "node:url";

const ALWAYS_RECALCULATE = `<oor:items xmlns:oor="http://openoffice.org/2001/registry">
  <item oor:path="/org.openoffice.Office.Calc/Formula/Load"><prop oor:name="OOXMLRecalcMode"><value>0</value></prop></item>
</oor:items>`;

/** Has LibreOffice open, recalculate and save each of the named xlsx files, under a profile of its own. */
export function recalculated(files) {
  const folder = mkdtempSync(join(tmpdir(), "sheetsift-"));
  try {
    const [profile, saved] = [join(folder, "profile"), join(folder, "saved")];
    mkdirSync(join(profile, "user"), { recursive: true });
    writeFileSync(join(profile, "user", "registrymodifications.xcu"), ALWAYS_RECALCULATE);
    const names = Object.keys(files);
    const pathIn = (parent, name) => join(parent, `${name}.xlsx`);
    for (const name of names) writeFileSync(pathIn(folder, name), files[name]);
    const options = [`-env:UserInstallation=${pathToFileURL(profile)}`, "--headless", "--convert-to", "xlsx"];
    const { error, status, stderr } = spawnSync(
      process.env.SOFFICE_PATH ?? "soffice",
      [...options, "--outdir", saved, ...names.map((name) => pathIn(folder, name))],
      { timeout: 180_000 },
    );
    if (error?.code === "ENOENT") throw new Error("Install LibreOffice Calc, or set SOFFICE_PATH to its soffice.");
    if (status !== 0) throw new Error(`LibreOffice failed: ${error ?? stderr}`);
    const unopened = names.filter((name) => !existsSync(pathIn(saved, name)));
    if (unopened.length > 0) throw new Error(`LibreOffice could not open ${unopened.join(", ")}: ${stderr}`);
    return Object.fromEntries(names.map((name) => [name, readFileSync(pathIn(saved, name))]));
  } finally {
    rmSync(folder, { recursive: true, force: true });
  }
}
