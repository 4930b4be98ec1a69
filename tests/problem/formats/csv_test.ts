import assert from "node:assert/strict";
import { factsIn, offersFor, read, refusalOf } from "../../support/reading.ts";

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

Deno.test("a faulty table is refused with the place, the value and the kind of fault", () => {
  const cases: [text: string, kind: RegExp, facts: unknown[]][] = [
    ["x;y\n1.234;5\n2;7\n", /thousands/, ["1.234", 2]],
    ["x,y,x,y\n1,2,3,4\n5,6,7,8\n", /one pair/, [1, "x", "x", "y", "y"]],
    ["name,x,y\na,1,2\nb,3,4\nTotal,4,7\n", /sum/, [4, "Total"]],
    ["b,a,c\n1,0,2\n0,1,3\n3,2,0\n", /order of its rows/, [2, 0]],
    ["0,1,2,9\n3,0,4,5\n5,6,0,7\n", /square/, [1, 3, 3, 4]],
    ["lat,lon\n95,0\n0,0\n", /latitude/, [2, "95", -90, 90]],
    ["x,y\n1,2\n3,n/a\n", /for y/, [3, "n/a"]],
    ["0,1,2\n3,0,-4\n5,6,0\n", /negative/, [2, -4]],
    [`x,y\n${"1,2\n".repeat(5001)}`, /vertices/, [5001, 2, 5000]],
  ];
  for (const [text, kind, facts] of cases) {
    assert.match(refusalOf(text), kind);
    assert.deepEqual(factsIn(refusalOf(text)).slice(0, facts.length), facts, refusalOf(text));
  }
  assert.deepEqual(offersFor("0,5\n5,0\n"), ["matrix", "points"]);
});
