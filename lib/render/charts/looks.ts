// The colours, dashes and marks that tell the series of a chart apart.

/** From the palettes of Okabe and Ito, and of Tol: the colours that show on both white and black. */
const COLOURS = [
  ...["#0072b2", "#d55e00", "#009e73", "#e69f00", "#cc79a7", "#56b4e9"],
  ...["#999933", "#aa4499", "#888888", "#44aa99", "#cc6677", "#117733"],
];
// These have coprime lengths, so that no two of the first 56 looks are alike in black and white.
const DASHES = [[], [7, 3], [2, 2], [9, 3, 2, 3], [4, 4], [12, 3], [2, 5]];
const SHAPES = [
  "circle",
  "square",
  "triangle-up",
  "diamond",
  "cross",
  "triangle-down",
  "triangle-left",
  "triangle-right",
];
export const LOOK_COUNT = DASHES.length * SHAPES.length;

export interface Look {
  readonly colour: string;
  readonly dash: number[];
  readonly shape: string;
}

export function lookAt(place: number): Look {
  return {
    colour: COLOURS[place % COLOURS.length],
    dash: DASHES[place % DASHES.length],
    shape: SHAPES[place % SHAPES.length],
  };
}
