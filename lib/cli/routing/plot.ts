// The picture that --plot asks for.
import { basename } from "node:path";
import { inContext, InputError, quotePath } from "../../base/text/errors.ts";
import type { LoadedProblem } from "../../problem/files/problem_files.ts";
import type { Places } from "../../problem/formats/geometry.ts";
import { type Drawing, routeMap } from "../../routing/verify/route_map.ts";
import { note } from "../terminal.ts";
import { writeTarget } from "./targets.ts";

export interface Plot {
  readonly path: string;
  readonly places: Places;
  readonly mayReplace: boolean;
}

/** Refuses a file that cannot be drawn. */
export function placesOf({ path, findPlaces }: LoadedProblem): Places {
  return inContext(`Cannot plot ${quotePath(path)}`, () => {
    const places = findPlaces();
    if (places) return places;
    throw new InputError("it has distances, but no coordinates. Leave out --plot");
  });
}

/** The file's ending chooses between PDF and SVG. */
export async function writePlot(
  { path, places, mayReplace }: Plot,
  drawings: readonly Drawing[],
): Promise<void> {
  const svg = routeMap(drawings, places);
  if (/\.pdf$/i.test(path)) {
    const { renderPdf } = await import("../../render/charts/render.ts");
    return writeTarget(path, await renderPdf(svg, drawings[0].title), mayReplace);
  }
  writeTarget(path, svg, mayReplace);
  if (/\.(?!svg$)\w+$/i.test(basename(path))) {
    note(`${quotePath(path)} is an SVG picture: --plot writes only .svg and .pdf.`, "yellow");
  }
}
