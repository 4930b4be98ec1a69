import { chromium } from "playwright-core";
import { findProgram } from "../../lib/system/programs.ts";

const executablePath = findProgram("chromium") ?? findProgram("chromium-browser");

export const CHROMIUM = { Chromium: executablePath !== undefined };

export function launchChromium() {
  const offline = [
    "--disable-background-networking",
    "--disable-component-update",
    "--disable-sync",
  ];
  return chromium.launch({ executablePath, args: ["--disable-quic", ...offline] });
}
