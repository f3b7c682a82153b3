const project = (displayName, folders, rest) => ({
  displayName,
  testMatch: folders.map((folder) => `<rootDir>/test/${folder}/*.test.js`),
  transform: { "\\.[jt]sx?$": ["@swc/jest", { jsc: { target: "es2022" } }] },
  setupFiles: ["<rootDir>/test/support/seed.js"],
  ...rest,
});

module.exports = {
  // Browser tests want the processor to themselves.
  maxWorkers: 1,
  testTimeout: 90_000,
  projects: [
    project("unit", ["functions", "playground", "properties", "reading", "release", "taskpane"]),
    project("built", ["bundle"]),
    project("browser", ["browser"], { globalSetup: "<rootDir>/test/support/findBrowser.js" }),
  ],
};
