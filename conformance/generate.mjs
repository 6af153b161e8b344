// Runs every script under scripts/, or those whose path starts with an argument.
// Usage: node generate.mjs [scale | scale/band ...]
import {execFileSync} from "node:child_process";
import fs from "node:fs";
import {fileURLToPath} from "node:url";

const folder = fileURLToPath(new URL("scripts/", import.meta.url));
const prefixes = process.argv.slice(2);
const scripts = fs.readdirSync(folder, {recursive: true})
  .filter((path) => path.endsWith(".mjs") && (prefixes.length === 0 || prefixes.some((p) => path.startsWith(p))))
  .sort();
if (scripts.length === 0) throw new Error(`No script under scripts/ starts with ${prefixes.join(" or ")}`);
for (const script of scripts) {
  console.log(script);
  execFileSync(process.execPath, [folder + script], {stdio: "inherit", env: {...process.env, TZ: "UTC"}});
}
