import { spawn } from "node:child_process";
import { once } from "node:events";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";

/** The tests use loopback alone, so the browser has no business on the network. */
const PREFERENCES = {
  "app.normandy.enabled": false,
  "app.update.disabledForTesting": true,
  "browser.aboutwelcome.enabled": false,
  "browser.newtab.preload": false,
  "browser.newtabpage.enabled": false,
  "browser.region.network.url": "",
  "browser.region.update.enabled": false,
  "browser.safebrowsing.blockedURIs.enabled": false,
  "browser.safebrowsing.downloads.enabled": false,
  "browser.safebrowsing.malware.enabled": false,
  "browser.safebrowsing.phishing.enabled": false,
  "browser.startup.homepage_override.mstone": "ignore",
  "browser.topsites.contile.enabled": false,
  "datareporting.healthreport.uploadEnabled": false,
  "datareporting.policy.dataSubmissionEnabled": false,
  "datareporting.usage.uploadEnabled": false,
  "dom.push.connection.enabled": false,
  "extensions.getAddons.cache.enabled": false,
  "extensions.systemAddon.update.enabled": false,
  "extensions.update.enabled": false,
  "media.gmp-manager.updateEnabled": false,
  "network.captive-portal-service.enabled": false,
  "network.connectivity-service.enabled": false,
  "network.dns.disabled": true,
  "network.proxy.type": 0,
  "network.trr.mode": 5,
  "services.settings.server": "data:,#remote-settings-dummy/v1",
  "toolkit.telemetry.enabled": false,
  "toolkit.telemetry.unified": false,
};

/**
 * Opens `url` in the headless Firefox that `FIREFOX` names, or else in `firefox-esr`. The caller disposes of it.
 * Playwright drives only its own build of Firefox, so the page must send its results to a server.
 */
export function openInFirefox(url: string, zone: string) {
  const profile = mkdtempSync(join(tmpdir(), "gotime-firefox-"));
  const lines = Object.entries(PREFERENCES).map(([name, value]) => `user_pref("${name}", ${JSON.stringify(value)});\n`);
  writeFileSync(join(profile, "user.js"), lines.join(""));
  const firefox = spawn(
    process.env.FIREFOX ?? "firefox-esr",
    ["--headless", "--no-remote", "--profile", profile, url],
    {
      env: {
        PATH: process.env.PATH,
        HOME: profile,
        TZ: zone,
        MOZ_CRASHREPORTER_DISABLE: "1",
        MOZ_DISABLE_NONLOCAL_CONNECTIONS: "1",
      },
      stdio: ["ignore", "ignore", "pipe"],
    },
  );
  let log = "";
  firefox.stderr.on("data", (chunk) => {
    log += chunk;
  });
  const stopped = once(firefox, "close").then(([status, signal]) => `${status ?? signal}\n${log}`, String);
  return {
    /** Resolves, with the reason, if Firefox stops or cannot start. */
    stopped,
    async [Symbol.asyncDispose]() {
      firefox.kill();
      await stopped;
      rmSync(profile, { recursive: true, maxRetries: 5 });
    },
  };
}
