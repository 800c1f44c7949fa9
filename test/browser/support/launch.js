import { existsSync } from "node:fs";
import { join } from "node:path";
import { chromium } from "playwright-core";
import { serve } from "../../../cli/server";
import { DIST } from "../../support/builtFunctions.js";
import provideBrowser from "./globalSetup.js";

const NO_BACKGROUND_NETWORKING = [
  "--disable-background-networking",
  "--disable-component-update",
  "--disable-quic",
  "--disable-sync",
  "--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE localhost, EXCLUDE 127.0.0.1",
];

/**
 * Serves the production build and launches a browser for it. `newPage(options)` gives a blank page in a fresh profile,
 * with Playwright's context options. `closePages()` returns what went wrong in them: errors thrown, and requests past
 * the server that the caller had not routed itself.
 */
export async function launchSite(folder = DIST) {
  if (!existsSync(join(folder, "functions.js"))) throw new Error("There is no build to open. Run npm run build.");
  await provideBrowser();
  const server = await serve({ folder });
  const browser = await chromium.launch({ executablePath: process.env.LADING_BROWSER, args: NO_BACKGROUND_NETWORKING });
  const problems = [];

  return {
    url: server.url,
    async newPage(options) {
      const profile = await browser.newContext({ viewport: { width: 1400, height: 850 }, locale: "en-US", ...options });
      profile.on("weberror", (event) => problems.push(event.error().stack ?? event.error().message));
      await profile.route(
        (url) => url.origin !== server.url,
        (route) => {
          problems.push(`A request left the server: ${route.request().url()}`);
          return route.abort();
        },
      );
      return profile.newPage();
    },
    async closePages() {
      await Promise.all(browser.contexts().map((profile) => profile.close()));
      return problems.splice(0);
    },
    async close() {
      await browser.close();
      await server.close();
    },
  };
}
