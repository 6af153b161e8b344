// A blank Chromium page with D3 loaded as the global `d3`, for behaviour that only a browser gets right.
import {execSync} from "node:child_process";
import {fileURLToPath} from "node:url";
import {chromium} from "playwright-core";

const d3Script = fileURLToPath(new URL("../node_modules/d3/dist/d3.js", import.meta.url));

export async function withPage(use, pageOptions = {}, beforeD3 = () => {}) {
  const executablePath = process.env.CHROMIUM ?? execSync("command -v chromium", {encoding: "utf8"}).trim();
  const browser = await chromium.launch({executablePath, args: ["--disable-gpu", "--disable-quic"]});
  try {
    const page = await browser.newPage(pageOptions);
    await page.setContent("<!DOCTYPE html><body></body>");
    await page.evaluate(beforeD3);
    await page.addScriptTag({path: d3Script});
    return await use(page);
  } finally {
    await browser.close();
  }
}
