// Where the standard sets come from. A commit never moves, and its hash checks the content.

export interface Source {
  /** OWNER/NAME on github.com. */
  readonly repository: string;
  readonly commit: string;
  /** That of the commit. */
  readonly date: string;
}

export const SOURCES: Readonly<Record<"cvrplib" | "pyvrp" | "pyvrpWindows" | "sintef", Source>> = {
  cvrplib: {
    repository: "vidalt/CVRPLIB",
    commit: "34985dd200238b69b8eb18abb8e4b0f6fd8b9257",
    date: "2024-05-30",
  },
  pyvrp: {
    repository: "PyVRP/Instances",
    commit: "1445e12e99fc8c252994e45c902ed61db645fa58",
    date: "2026-01-15",
  },
  pyvrpWindows: {
    repository: "PyVRP/Instances",
    commit: "8d1d4e1d8cec4e407cea3af203283d427c0cb983",
    date: "2026-01-16",
  },
  sintef: {
    repository: "rogalski-wmii-uni-lodz-pl/vrp-benchmarks",
    commit: "862f79812f621750135406ce4b5bf3f8b6c3f778",
    date: "2024-02-02",
  },
};
