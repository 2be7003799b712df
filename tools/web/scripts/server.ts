// A static host for the site, on localhost only.
import { readdirSync, readFileSync } from "node:fs";
import { createServer, type Server } from "node:http";
import type { AddressInfo } from "node:net";
import { extname, join } from "node:path";
import { site } from "./paths";

const types: Record<string, string> = {
  ".html": "text/html; charset=utf-8",
  ".js": "text/javascript",
  ".css": "text/css",
  ".json": "application/json",
  ".wasm": "application/wasm",
};

/** Port 0 is any that is free. The site is under `prefix`. */
export async function serve(port: number, prefix = "/"): Promise<{ server: Server; address: string }> {
  const server = createServer((request, response) => {
    const path = request.url?.split("?")[0];
    const file = readdirSync(site).find((name) => prefix + name === (path === prefix ? `${prefix}index.html` : path));
    response.writeHead(file ? 200 : 404, { "Content-Type": types[extname(file ?? "")] ?? "text/plain" });
    response.end(file ? readFileSync(join(site, file)) : "There is no such file.");
  });
  await new Promise<void>((resolve, reject) => server.on("error", reject).listen(port, "127.0.0.1", resolve));
  return { server, address: `http://127.0.0.1:${(server.address() as AddressInfo).port}${prefix}` };
}
