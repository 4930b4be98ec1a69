import assert from "node:assert/strict";
import { parseInstance } from "../../mod.ts";
import { rowsOf } from "../support/data.ts";

const read = (text: string) => rowsOf(parseInstance(text, { seeds: 1 }));

Deno.test("points read the same in every shape of table", () => {
  for (
    const text of [
      "0,0\n1.5,2\n3,4\n",
      "a,0,0\nb,1.5,2\nc,3,4\n",
      "id,Y,X,demand\n1,0,0,7\n2,2,1.5,7\n3,4,3,7\n",
      "x;y\n0;0\n1,5;2\n3;4\n",
      'Our stops\n\nname,x,y\n"Depot, north",0,0\nb,1.5,2\nc,3,4\n',
    ]
  ) assert.deepEqual(read(text), [[0, 250, 500], [250, 0, 250], [500, 250, 0]], text);
});

Deno.test("a matrix reads the same in every shape of table", () => {
  for (
    const text of [
      "0,1,2.5\n3,0,4\n5,6,0\n",
      "a,b,c\n0,1,2.5\n3,0,4\n5,6,0\n",
      "a,0,1,2.5\nb,3,0,4\nc,5,6,0\n",
      ",0,1,2\n0,0,1,2.5\n1,3,0,4\n2,5,6,0\n",
      "Kilometres\nfrom;a;b;c\na;;1;2,5\nb;3;;4\nc;5;6;\n",
    ]
  ) assert.deepEqual(read(text), [[0, 10, 25], [30, 0, 40], [50, 60, 0]], text);
});

Deno.test("latitudes and longitudes give great-circle metres", () => {
  // A quarter and a sixth of a circle whose radius is 6,371,008.8 m.
  assert.deepEqual(read("lon,lat\n0,0\n90,0\n0,60\n")[0], [0, 10_007_557, 6_671_705]);
});

Deno.test("an ambiguous or faulty table is refused with the reason", () => {
  assert.throws(() => read("0,5\n5,0\n"), /a matrix .* or a list of points/);
  assert.throws(() => read("x;y\n1.234;5\n2;7\n"), /line 2 .* thousands separator/);
  assert.throws(() => read("x,y,x,y\n1,2,3,4\n5,6,7,8\n"), /keep only one pair/);
  assert.throws(() => read("name,x,y\na,1,2\nb,3,4\nTotal,4,7\n"), /line 4, with "Total"/);
  assert.throws(
    () => read("b,a,c\n1,0,2\n0,1,3\n3,2,0\n"),
    /line 1 are not in the order of the rows/,
  );
  assert.throws(
    () => read("0,1,2,9\n3,0,4,5\n5,6,0,7\n"),
    /3 rows of 4 numbers, expected a square/,
  );
  assert.throws(() => read("lat,lon\n95,0\n0,0\n"), /line 2 has "95" for latitude/);
  assert.throws(() => read("x,y\n1,2\n3,n/a\n"), /line 3 has "n\/a" for y/);
  assert.throws(() => read("0,1,2\n3,0,-4\n5,6,0\n"), /line 2 has the negative distance/);
  assert.throws(() => read(`x,y\n${"1,2\n".repeat(5001)}`), /5001 vertices, expected 2 to 5000/);
});
