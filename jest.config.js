const project = (displayName, folder, rest) => ({
  displayName,
  testMatch: [`<rootDir>/${folder}/**/*.test.js`],
  transform: { "\\.[jt]sx?$": ["@swc/jest", { jsc: { target: "es2022" } }] },
  setupFiles: ["<rootDir>/test/support/seed.js"],
  ...rest,
});

module.exports = {
  // Browser tests want the processor to themselves.
  maxWorkers: 1,
  testTimeout: 90_000,
  projects: [
    project("unit", "test", { testPathIgnorePatterns: ["<rootDir>/test/bundle/", "<rootDir>/test/browser/"] }),
    project("built", "test/bundle"),
    project("browser", "test/browser", { globalSetup: "<rootDir>/test/support/findBrowser.js" }),
  ],
};
