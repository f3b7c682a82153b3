import type { Host } from "../workbook";

const HIGHEST_MINOR = 30;
const REPORTED_SETS = ["ExcelApi", "CustomFunctionsRuntime", "SharedRuntime"];

export function excelHost(): Host {
  const { diagnostics, platform, requirements } = Office.context as Partial<Office.Context>;
  const has = (set: string, minor: number) => requirements?.isSetSupported(set, `1.${minor}`) ?? false;
  const highest = (set: string) => {
    let minor = HIGHEST_MINOR;
    while (minor > 0 && !has(set, minor)) minor--;
    return minor > 0 ? `1.${minor}` : "none";
  };
  const isWeb = String(platform ?? diagnostics?.platform) === "OfficeOnline";
  return {
    isWeb,
    // The one-time-purchase editions lack this set. An up-to-date Excel on the web is none of them, whatever it reports.
    isLimited: !has("CustomFunctionsRuntime", 4) && !(isWeb && has("ExcelApi", 19)),
    isPlayground: false,
    description: [
      `Platform: Excel, ${String(diagnostics?.platform ?? "unknown")}`,
      `Build: ${diagnostics?.version ?? "unknown"}`,
      ...REPORTED_SETS.map((set) => `${set}: ${highest(set)}`),
    ],
  };
}
