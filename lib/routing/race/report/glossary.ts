// The terms of a race, in which words such as "seed" and "baseline" have meanings of their own.
import { type Glossary, searchable, type Term } from "../../../base/text/terms.ts";
import { ROUTING_GLOSSARY } from "../../../problem/glossary.ts";

export const RACE_GLOSSARY: Glossary = {
  "Races": [
    {
      name: "run",
      pattern: /\bruns\b/i,
      meaning: "one solver on one instance, with one time limit and one random seed",
    },
    {
      name: "random seed",
      pattern: /\bseeds?\b/i,
      meaning:
        "the number that starts a solver's random choices. Another seed gives other routes, by luck alone",
    },
    {
      name: "grace",
      pattern: /\bgrace\b/i,
      meaning:
        "the time that a run may take beyond its limit, for starting and for writing its routes",
    },
    {
      name: "baseline solver",
      pattern: /\bbaseline\b/i,
      meaning: "the solver that each other one is compared with",
    },
    {
      name: "point",
      pattern: /\bpoints\b/i,
      meaning: "the unit of a difference between gaps. A gap of 1.5% is 0.5 points above one of 1%",
    },
    {
      name: "interval of a difference",
      pattern: /\bintervals?\b/i,
      meaning:
        "where the difference on these instances would lie after endless seeds, with 95% confidence",
    },
    {
      name: "p",
      pattern: /\bp [=<]|\bp is\b/,
      meaning:
        "the chance that two equally good solvers would differ this consistently from instance to instance. Below 0.05, a difference counts as shown",
      more:
        "It comes from _Wilcoxon's signed-rank test_. _Holm's correction_ raises it where there are several comparisons, since each is a chance to be fooled.",
    },
    {
      name: "primal integral",
      pattern: /primal integral/i,
      meaning:
        "the gap of a run's best routes so far, averaged over its time limit and never above 10%. It is low if good routes come early",
    },
    {
      name: "performance profile",
      pattern: /performance profile/i,
      meaning:
        "a chart of the share of instances on which each solver comes within some distance of the best solver",
    },
  ],
};

export const RACE_TERMS: readonly Term[] = [
  ...searchable(ROUTING_GLOSSARY).filter(({ name }) => ["instance", "gap"].includes(name)),
  ...searchable(RACE_GLOSSARY),
];
