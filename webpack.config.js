require("tsx/cjs");
const { rmSync } = require("node:fs");
const path = require("node:path");
const CopyPlugin = require("copy-webpack-plugin");
const MetadataPlugin = require("custom-functions-metadata-plugin");
const { EsbuildPlugin } = require("esbuild-loader");
const { LicenseWebpackPlugin } = require("license-webpack-plugin");
const CssExtractPlugin = require("mini-css-extract-plugin");
const MinimizerPlugin = require("minimizer-webpack-plugin");
const { BannerPlugin } = require("webpack");
const { declarationFiles } = require("./src/reference/extract.ts");
const { ReferencePlugin } = require("./src/reference/webpackPlugin.ts");
const { DEV_SERVER } = require("./tools/devServer");

// Excel on the Mac and on the web runs add-ins in Safari's engine, which sets this floor.
const LANGUAGE = "es2021";
const TERSER = { ecma: 2020, compress: { passes: 2 } };
const DIST = path.join(__dirname, "dist");

function bundle(name, mode, { output, rules = [], ...rest }) {
  return {
    name,
    mode,
    context: __dirname,
    devtool: mode === "production" ? false : "source-map",
    cache: { type: "filesystem", buildDependencies: { config: [__filename] } },
    output: { path: DIST, filename: "[name].js", ...output },
    resolve: { extensions: [".ts", ".tsx", ".js"] },
    module: {
      rules: [
        { test: /\.tsx?$/, loader: "esbuild-loader", options: { target: LANGUAGE } },
        { test: /\.css$/, use: [CssExtractPlugin.loader, "css-loader"] },
        ...rules,
      ],
    },
    optimization: {
      minimizer: [new EsbuildPlugin({ target: LANGUAGE, css: true, charset: "utf8", legalComments: "eof" })],
    },
    performance: false,
    stats: "errors-warnings",
    ...rest,
  };
}

async function devServer() {
  const { getHttpsServerOptions } = require("office-addin-dev-certs");
  return { ...DEV_SERVER, server: { type: "https", options: await getHttpsServerOptions() } };
}

const bundles = async (env, mode) => [
  bundle("functions", mode, {
    // One entry lets webpack join the modules, which saves 20 KB. The plugin still finds each declaration file.
    entry: { functions: "./src/functions/index.ts" },
    rules: [{ include: path.join(__dirname, "src/functions"), loader: require.resolve("./tools/dropOptionMeanings") }],
    plugins: [new MetadataPlugin({ input: declarationFiles(), output: "functions.json" }), new ReferencePlugin()],
    // Terser is slower than esbuild, but Excel loads this bundle for every workbook, and it comes out 20 KB smaller.
    optimization: { minimizer: [new MinimizerPlugin({ extractComments: false, terserOptions: TERSER })] },
    devServer: env.WEBPACK_SERVE ? await devServer() : undefined,
  }),
  bundle("pages", mode, {
    entry: {
      taskpane: "./src/taskpane/main.ts",
      playground: "./src/playground/main.ts",
      "reference-search": "./src/reference/pageSearch.ts",
      "playground-pane": "./src/playground/pane.ts",
    },
    // With a hash in its name, a cached chunk can never be mixed with those of another version.
    output: { chunkFilename: "chunks/[name].[contenthash:8].js" },
    plugins: [
      new CssExtractPlugin(),
      // The pages hold every library that the functions do, so this one file covers all that is shipped.
      new LicenseWebpackPlugin({ outputFilename: "licenses.txt", perChunkOutput: false, stats: { warnings: false } }),
      new CopyPlugin({
        patterns: [
          "manifest.xml",
          "assets/*",
          { from: "src/{taskpane,playground}/**/*.html", to: "[name][ext]" },
          { from: "src/reference/reference.css" },
        ],
      }),
    ],
  }),
  bundle("cli", mode, {
    target: "node20",
    entry: { sheetsift: "./src/cli/main.ts" },
    output: { filename: "[name].cjs" },
    plugins: [new BannerPlugin({ banner: "#!/usr/bin/env node", raw: true })],
    optimization: { minimize: false },
  }),
];

module.exports = (env, { mode = "production" }) => {
  // The bundles share one folder, so none of them can use `output.clean`.
  if (!env.WEBPACK_SERVE) rmSync(DIST, { recursive: true, force: true });
  return bundles(env, mode);
};
