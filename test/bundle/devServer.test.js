import { once } from "node:events";
import { get } from "node:http";
import CopyPlugin from "copy-webpack-plugin";
import webpack from "webpack";
import DevServer from "webpack-dev-server";
import { DEV_SERVER } from "../../tools/devServer";

test("the development server gives the ribbon its icons, which Excel on the web asks for from another site", async () => {
  const compiler = webpack({
    mode: "none",
    entry: {},
    stats: "none",
    infrastructureLogging: { level: "none" },
    plugins: [new CopyPlugin({ patterns: ["assets/*"] })],
  });
  const server = new DevServer({ ...DEV_SERVER, port: 0, setupExitSignals: false }, compiler);
  await server.start();
  try {
    const { address, port } = server.server.address();
    const headers = { Host: `localhost:${port}`, "Sec-Fetch-Mode": "no-cors", "Sec-Fetch-Site": "cross-site" };
    const [response] = await once(get({ host: address, port, path: "/assets/icon-32.png", headers }), "response");
    response.resume();
    expect([response.statusCode, response.headers["content-type"]]).toEqual([200, "image/png"]);
  } finally {
    await server.stop();
  }
});
