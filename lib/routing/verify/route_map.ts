// Draws routes over their customers' places, as SVG.
import { greatest, least } from "../../base/text/lists.ts";
import { count, printable } from "../../base/text/text.ts";
import { differOnlyByDepot } from "../../problem/fleet.ts";
import type { Places } from "../../problem/formats/geometry.ts";
import {
  isCustomer,
  isDepot,
  type Problem,
  type Terms,
  type VehicleType,
} from "../../problem/problem.ts";
import type { Violation } from "../../problem/solutions/checks/violation.ts";
import { formatCost } from "../../problem/solutions/costs.ts";
import type { Judgement } from "../../problem/solutions/judge.ts";
import {
  leftOut,
  pathOf,
  type Route,
  type Routes,
  tripsOf,
  withVehicles,
} from "../../problem/solutions/routes.ts";
import { shorten } from "../../render/format.ts";
import { escapeHtml } from "../../render/table.ts";

const SIDE = 800, MARGIN = 24, HEADING = 74, WIDTH = SIDE + 2 * MARGIN;
/** With more places, their dots would hide the routes. */
const MOST_DOTS = 5000;
const RED = "#d00000", GREY = "#888";
/** The key to the types of vehicle has room for this many. */
const MOST_TYPES = 7;
/** Steps of this share never repeat a hue, and keep neighbouring routes distinct. */
const GOLDEN_SHARE = 0.382;

type Spot = readonly [x: number, y: number];

/** One solution to draw. */
export interface Drawing {
  readonly title: string;
  readonly problem: Terms;
  readonly routes: Routes;
  readonly violations: readonly Violation[];
}

export function drawingOf(
  name: string,
  routes: Routes,
  { judgement, problem }: { judgement: Judgement; problem: Problem },
): Drawing {
  const { cost, violations } = judgement;
  const facts = [
    count(judgement.routes, "route"),
    cost < Infinity && `cost ${formatCost(cost, problem.metric)}`,
    violations.length > 0 && count(violations.length, "violation"),
  ];
  const title = `${shorten(name, 50)}: ${facts.filter(Boolean).join(", ")}`;
  return { title, problem, routes, violations };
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

/** The types of vehicle in use, each with its number in the file. None if they differ only by depot. */
function typesIn({ vehicleTypes }: Terms, routes: readonly Route[]): Map<VehicleType, number> {
  const used = new Set(differOnlyByDepot(vehicleTypes) ? [] : routes.map(({ vehicle }) => vehicle));
  return new Map(vehicleTypes.flatMap((type, index) => used.has(type) ? [[type, index]] : []));
}

function typeInWords({ capacity }: VehicleType, index: number): string {
  return `type ${index + 1}${capacity.length > 0 ? ` holds ${capacity.join("/")}` : ""}`;
}

function typeKey(types: ReadonlyMap<VehicleType, number>): string {
  if (types.size === 0) return "";
  const entries = [...types].slice(0, MOST_TYPES).map(([type, index]) =>
    `<tspan dx="8" fill="${colourOf(index)}">${typeInWords(type, index)}</tspan>`
  );
  const more = types.size > MOST_TYPES ? ` and ${types.size - MOST_TYPES} more` : "";
  return `<text x="${MARGIN}" y="86" font-size="12" fill="#555">Vehicles:${
    entries.join("")
  }${more}</text>\n`;
}

function panel({ title, problem, routes, violations }: Drawing, spots: readonly Spot[]): string {
  const radius = spots.length > 1000 ? 1.5 : 3, hasDots = spots.length <= MOST_DOTS;
  // Lines get thinner as the places get closer. The picture can be enlarged without loss.
  const width = Math.min(150, Math.round(7000 / Math.sqrt(spots.length))) / 100;
  const at = (vertex: number): string[] => spots[vertex].map((value) => value.toFixed(1));
  const line = (stops: number[]): string => stops.map((vertex) => at(vertex).join(",")).join(" ");
  const circle = (vertex: number, r: number): string => {
    const [x, y] = at(vertex);
    return `<circle cx="${x}" cy="${y}" r="${r}"/>`;
  };
  const used = withVehicles(problem, routes), types = typesIn(problem, used);
  const drawn = used.map((route) => {
    const { number, vehicle } = route, type = types.get(vehicle), path = pathOf(route);
    const colour = colourOf(type ?? number - 1), trips = tripsOf(route.stops, problem);
    const depotArcs = path.slice(1).map((to, i) => [path[i], to])
      .filter((ends) => ends.some((end) => isDepot(end, problem)));
    const customers = trips.flat();
    return `<g fill="${colour}" stroke="${colour}">
<title>Route ${number}: ${count(customers.length, "customer")}${
      type === undefined ? "" : `. Vehicle ${typeInWords(vehicle, type)}`
    }</title>
<path d="${depotArcs.map((ends) => `M${line(ends)}`).join(" ")}" fill="none" stroke-width="${
      Math.min(1, width)
    }" stroke-dasharray="4 4" opacity="0.45"/>
${
      trips.map((trip) =>
        `<polyline points="${
          line(trip)
        }" fill="none" stroke-width="${width}" stroke-linejoin="round"/>`
      ).join("")
    }
${hasDots ? customers.map((customer) => circle(customer, radius)).join("") : ""}
</g>
`;
  });
  const left = leftOut(problem, routes);
  const hollow = left.length === 0
    ? ""
    : `<g fill="none" stroke="${GREY}"><title>Left out</title>${
      left.map((customer) => circle(customer, radius)).join("")
    }</g>\n`;
  const squares = Array.from({ length: problem.depotCount }, (_, depot) => {
    const name = problem.depotCount > 1 ? `Depot ${depot}` : "Depot";
    return `<path d="M${
      line([depot])
    } m-6,-6 h12 v12 h-12 z" stroke="white"><title>${name}</title></path>`;
  });

  const marked = (faults: readonly Violation[], shape: string): string =>
    `<g fill="none" stroke="${RED}" stroke-width="2" stroke-linejoin="round"><title>${
      asText(faults.map(({ message }) => message).join(". "))
    }</title>${shape}</g>\n`;
  const isAtCustomer = ({ customer }: Violation): boolean => isCustomer(customer ?? 0, problem);
  const ofRoutes = Map.groupBy(violations.filter((one) => !isAtCustomer(one)), (one) => one.route);
  const bands = used.filter(({ number }) => ofRoutes.has(number)).map((route) =>
    marked(
      ofRoutes.get(route.number)!,
      `<polyline points="${line(pathOf(route))}" stroke-width="9" opacity="0.3"/>`,
    )
  );
  const rings = [...Map.groupBy(violations.filter(isAtCustomer), ({ customer }) => customer!)]
    .map(([customer, faults]) => marked(faults, circle(customer, 3 * radius)));
  const marks = [
    rings.length > 0 && "A red ring marks a customer who is missed, or served wrongly.",
    bands.length > 0 && "A red band marks a faulty route.",
  ].filter(Boolean).join(" ");
  // Too many routes, or a wrong cost, has no place on the map.
  const faultKey = marks || violations.map(({ message }) => `${message}.`).join(" ");
  const key = [
    problem.depotCount > 1
      ? "The squares are depots. Dashed lines lead to them and from them."
      : "The square is the depot. Dashed lines lead to it and from it.",
    ...left.length > 0 ? ["Grey circles are optional customers that were left out."] : [],
  ].join(" ");
  return `<text x="${MARGIN}" y="30" font-size="18">${asText(title)}</text>
<text x="${MARGIN}" y="50" font-size="13" fill="#555">${key}</text>
${
    faultKey &&
    `<text x="${MARGIN}" y="68" font-size="13" fill="${RED}">${asText(faultKey)}</text>\n`
  }${[typeKey(types), hollow, ...bands, ...drawn, ...rings, ...squares].join("")}`;
}
