// The JSON of a result folder. There a slice is a list of five numbers, which keeps launches.jsonl
// small, a checksum is text, and the untimed passes are called `warmup`.

const SLICE_FIELDS = [
  "first",
  "count",
  "seconds",
  "pacerSeconds",
  "otherThreadSeconds",
];

function holdsSlices(key: string, value: unknown): value is unknown[] {
  return (key === "warmUp" || key === "steady") && Array.isArray(value);
}

function renamed(value: unknown, from: string, to: string): unknown {
  if (typeof value !== "object" || value === null || !(from in value)) return value;
  return Object.fromEntries(
    Object.entries(value).map(([key, one]) => [key === from ? to : key, one]),
  );
}

export function toStoredJson(content: unknown, indent?: number): string {
  return JSON.stringify(content, (key: string, value: unknown): unknown => {
    if (typeof value === "bigint") return String(value);
    if (!holdsSlices(key, value)) return renamed(value, "untimedPasses", "warmup");
    return value.map((slice) =>
      SLICE_FIELDS.map((field) => (slice as Record<string, number>)[field])
    );
  }, indent);
}

/** Raises a `SyntaxError` where the text is not JSON. */
export function fromStoredJson(text: string): unknown {
  return JSON.parse(text, (key: string, value: unknown): unknown => {
    if (key === "checksum" && /^-?\d+$/.test(String(value))) return BigInt(value as string);
    if (!holdsSlices(key, value)) return renamed(value, "warmup", "untimedPasses");
    return value.map((numbers) =>
      Array.isArray(numbers) &&
      Object.fromEntries(SLICE_FIELDS.map((field, i) => [field, numbers[i]]))
    );
  });
}

/** Reads stored JSON. It gives nothing if the text is not JSON, as when a crash has cut it short. */
export function fromStoredJsonIfWhole(text: string): unknown {
  try {
    return fromStoredJson(text);
  } catch (error) {
    if (!(error instanceof SyntaxError)) throw error;
  }
}
