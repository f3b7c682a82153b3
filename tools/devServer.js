/** The settings of the development server, apart from its certificate. */
exports.DEV_SERVER = {
  host: "localhost",
  port: require("../package.json").config.dev_server_port,
  // Without this, the ribbon's requests for icons are refused as coming from another site.
  allowedHosts: ["localhost"],
  headers: { "Access-Control-Allow-Origin": "*" },
  static: false,
  client: false,
  hot: false,
  webSocketServer: false,
};
