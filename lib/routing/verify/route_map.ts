// Draws routes over their customers' places, as SVG.
import { greatest, least } from "../../base/text/lists.ts";
import { printable } from "../../base/text/text.ts";
import type { Places } from "../../problem/formats/geometry.ts";
import type { Metric } from "../../problem/problem.ts";
import { formatCost, isCustomer, type Routes } from "../../problem/solutions/costs.ts";
import type { Judgement, Violation } from "../../problem/solutions/judge.ts";
import { count, shorten } from "../../render/format.ts";
import { escapeHtml } from "../../render/table.ts";

const SIDE = 800, MARGIN = 24, HEADING = 74, WIDTH = SIDE + 2 * MARGIN;
/** With more places, their dots would hide the routes. */
const MOST_DOTS = 5000;
const RED = "#d00000";
/** Steps of this share never repeat a hue, and keep neighbouring routes distinct. */
const GOLDEN_SHARE = 0.382;

type Spot = readonly [x: number, y: number];

/** One solution to draw. */
export interface Drawing {
  readonly title: string;
  readonly routes: Routes;
  readonly violations: readonly Violation[];
}

export function drawingOf(
  name: string,
  routes: Routes,
  { judgement, metric }: { judgement: Judgement; metric: Pick<Metric, "isUnrounded"> },
): Drawing {
  const { cost, violations } = judgement;
  const facts = [
    count(judgement.routes, "route"),
    cost < Infinity && `cost ${formatCost(cost, metric)}`,
    violations.length > 0 && count(violations.length, "violation"),
  ];
  return { title: `${shorten(name, 50)}: ${facts.filter(Boolean).join(", ")}`, routes, violations };
}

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
  const [left, top] = [least(xs), greatest(ys)];
  const [wide, tall] = [greatest(xs) - left, top - least(ys)];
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

/** From orange to purple, since red is kept for faults. It is RGB because the PDF writer knows no HSL. */
function colourOf(index: number): string {
  const hue = 35 + 260 * ((0.65 + index * GOLDEN_SHARE) % 1);
  const channels = [0, 8, 4].map((offset) => {
    const place = (offset + hue / 30) % 12;
    return Math.round(102 - 71 * Math.max(-1, Math.min(place - 3, 9 - place, 1)));
  });
  return `rgb(${channels.join(",")})`;
}

/** Several solutions stand side by side, two to a row. */
export function routeMap(drawings: readonly Drawing[], places: Places): string {
  const { spots, height: panelHeight } = fitToPage(flatten(places));
  const across = Math.min(2, drawings.length), width = across * WIDTH;
  const height = Math.ceil(drawings.length / across) * panelHeight;
  const panels = drawings.map((drawing, i) => {
    const shift = `${i % across * WIDTH},${Math.floor(i / across) * panelHeight}`;
    return i === 0
      ? panel(drawing, spots)
      : `<g transform="translate(${shift})">${panel(drawing, spots)}</g>`;
  });
  return `<svg xmlns="http://www.w3.org/2000/svg" width="${width}" height="${height}" viewBox="0 0 ${width} ${height}" role="img" font-family="sans-serif">
<title>${asText(drawings.map(({ title }) => title).join(". "))}</title>
<rect width="100%" height="100%" fill="white"/>
${panels.join("\n")}
</svg>
`;
}

function panel({ title, routes, violations }: Drawing, spots: readonly Spot[]): string {
  const radius = spots.length > 1000 ? 1.5 : 3, hasDots = spots.length <= MOST_DOTS;
  // Lines get thinner as the places get closer. The picture can be enlarged without loss.
  const width = Math.min(150, Math.round(7000 / Math.sqrt(spots.length))) / 100;
  const at = (vertex: number): string[] => spots[vertex].map((value) => value.toFixed(1));
  const line = (stops: number[]): string => stops.map((vertex) => at(vertex).join(",")).join(" ");
  const circle = (vertex: number, r: number): string => {
    const [x, y] = at(vertex);
    return `<circle cx="${x}" cy="${y}" r="${r}"/>`;
  };
  const visits = routes.map((stops) => stops.filter((stop) => isCustomer(stop, spots.length)));
  const drawn = visits.map((customers, index) => {
    if (customers.length === 0) return "";
    const colour = colourOf(index), depotArcs = line([customers[0], 0, customers.at(-1)!]);
    return `<g fill="${colour}" stroke="${colour}">
<title>Route ${index + 1}: ${count(customers.length, "customer")}</title>
<polyline points="${depotArcs}" fill="none" stroke-width="${
      Math.min(1, width)
    }" stroke-dasharray="4 4" opacity="0.45"/>
<polyline points="${line(customers)}" fill="none" stroke-width="${width}" stroke-linejoin="round"/>
${hasDots ? customers.map((customer) => circle(customer, radius)).join("") : ""}
</g>
`;
  });

  const marked = (faults: readonly Violation[], shape: string): string =>
    `<g fill="none" stroke="${RED}" stroke-width="2" stroke-linejoin="round"><title>${
      asText(faults.map(({ message }) => message).join(". "))
    }</title>${shape}</g>\n`;
  const isAtCustomer = ({ customer }: Violation): boolean =>
    isCustomer(customer ?? 0, spots.length);
  const ofRoutes = violations.filter((one) => one.route !== undefined && !isAtCustomer(one));
  const bands = [...Map.groupBy(ofRoutes, ({ route }) => route!)].map(([route, faults]) =>
    marked(
      faults,
      `<polyline points="${line([0, ...visits[route - 1], 0])}" stroke-width="9" opacity="0.3"/>`,
    )
  );
  const rings = [...Map.groupBy(violations.filter(isAtCustomer), ({ customer }) => customer!)]
    .map(([customer, faults]) => marked(faults, circle(customer, 3 * radius)));
  const marks = [
    rings.length > 0 &&
    "A red ring marks a customer who is missed, repeated or not reached in time.",
    bands.length > 0 && "A red band marks a faulty route.",
  ].filter(Boolean).join(" ");
  // Too many routes, or a wrong cost, has no place on the map.
  const key = marks || violations.map(({ message }) => `${message}.`).join(" ");
  const [x, y] = at(0);
  return `<text x="${MARGIN}" y="30" font-size="18">${asText(title)}</text>
<text x="${MARGIN}" y="50" font-size="13" fill="#555">The square is the depot. Dashed lines lead to it and from it.</text>
${key && `<text x="${MARGIN}" y="68" font-size="13" fill="${RED}">${asText(key)}</text>\n`}${
    [...bands, ...drawn, ...rings].join("")
  }<path d="M${x},${y} m-6,-6 h12 v12 h-12 z" stroke="white"><title>Depot</title></path>`;
}
