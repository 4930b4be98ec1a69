import { chromium } from "playwright-core";
import { findProgram } from "../../lib/base/system/programs.ts";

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

/** The labels that stick out of their chart or run into another. */
export const MISPLACED_LABELS =
  `[...document.querySelectorAll("figure svg")].filter((svg) => svg.checkVisibility()).flatMap((svg) => {
  const frame = svg.getBoundingClientRect();
  const labels = [...svg.querySelectorAll("text")].filter((one) => one.getAttribute("opacity") !== "0");
  const boxes = labels.map((label) => label.getBoundingClientRect());
  const overlap = (a, b) =>
    a.left < b.right - 1 && b.left < a.right - 1 && a.top < b.bottom - 2 && b.top < a.bottom - 2;
  return labels.filter((_, i) =>
    boxes[i].left < frame.left || boxes[i].right > frame.right || boxes[i].bottom > frame.bottom ||
    boxes.slice(0, i).some((other) => overlap(boxes[i], other))
  ).map((label) => label.textContent);
})`;
