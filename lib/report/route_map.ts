// Draws routes over their customers' places, as SVG.
import type { Places } from "../formats/geometry.ts";
import { printable } from "../text/text.ts";
import { count } from "./format.ts";
import { escapeHtml } from "./table.ts";

const SIDE = 800, MARGIN = 24, HEADING = 56;
/** In degrees. Hues this far apart never repeat, and keep neighbouring numbers distinct. */
const GOLDEN_ANGLE = 137.5;

type Spot = readonly [x: number, y: number];

/** Longitudes count from the depot's, so a map across the date line stays in one piece. */
function flatten({ points, isGlobe }: Places): Spot[] {
  if (!isGlobe) return points.map(([x, y]) => [x, y]);
  const [depotLatitude, depotLongitude] = points[0];
  const narrowing = Math.max(0.1, Math.cos(depotLatitude * Math.PI / 180));
  return points.map(([latitude, longitude]) => {
    const east = longitude - depotLongitude;
    return [(east - 360 * Math.round(east / 360)) * narrowing, latitude];
  });
}

/** Both axes have one scale, and y points up. */
function fitToPage(spots: readonly Spot[]): { spots: Spot[]; height: number } {
  const [xs, ys] = [0, 1].map((axis) => spots.map((spot) => spot[axis]));
  const [left, top] = [Math.min(...xs), Math.max(...ys)];
  const [wide, tall] = [Math.max(...xs) - left, top - Math.min(...ys)];
  const extent = Math.max(wide, tall) || 1;
  const toPixels = (length: number): number => Math.round(10 * SIDE * (length / extent)) / 10;
  const indent = MARGIN + Math.round((SIDE - toPixels(wide)) / 2);
  return {
    spots: spots.map((
      [x, y],
    ) => [indent + toPixels(x - left), HEADING + MARGIN + toPixels(top - y)]),
    height: Math.ceil(HEADING + 2 * MARGIN + toPixels(tall)),
  };
}

/** XML has no way to write control characters, half a surrogate pair or the last two code points. */
function asText(text: string): string {
  return escapeHtml(printable(text).toWellFormed().replace(/[\ufffe\uffff]/g, " "));
}

/** `routes` have 0 at both ends. */
export function routeMap(routes: readonly number[][], places: Places, title: string): string {
  const { spots, height } = fitToPage(flatten(places)), width = SIDE + 2 * MARGIN;
  const radius = spots.length > 1000 ? 1.5 : 3;
  const at = (vertex: number): string[] => spots[vertex].map((value) => value.toFixed(1));
  const line = (stops: number[]): string => stops.map((vertex) => at(vertex).join(",")).join(" ");
  const drawn = routes.map((stops, index) => {
    const colour = `hsl(${index * GOLDEN_ANGLE % 360}, 70%, 40%)`, customers = stops.slice(1, -1);
    const dots = customers.map(at).map(([x, y]) => `<circle cx="${x}" cy="${y}" r="${radius}"/>`);
    const depotArcs = line([customers[0], 0, customers.at(-1)!]);
    return `<g fill="${colour}" stroke="${colour}">
<title>Route ${index + 1}: ${count(customers.length, "customer")}</title>
<polyline points="${depotArcs}" fill="none" stroke-dasharray="4 4" opacity="0.45"/>
<polyline points="${line(customers)}" fill="none" stroke-width="1.5" stroke-linejoin="round"/>
${dots.join("")}
</g>
`;
  });
  const [x, y] = at(0);
  return `<svg xmlns="http://www.w3.org/2000/svg" width="${width}" height="${height}" viewBox="0 0 ${width} ${height}" role="img" font-family="sans-serif">
<title>${asText(title)}</title>
<rect width="100%" height="100%" fill="white"/>
<text x="${MARGIN}" y="30" font-size="18">${asText(title)}</text>
<text x="${MARGIN}" y="50" font-size="13" fill="#555">The square is the depot. Dashed lines lead to it and from it.</text>
${
    drawn.join("")
  }<path d="M${x},${y} m-6,-6 h12 v12 h-12 z" stroke="white"><title>Depot</title></path>
</svg>
`;
}
