// The terms of routing. The help, the screen, the reports and docs/glossary.md take them from here.
import type { Glossary } from "../base/text/terms.ts";

export const ROUTING_GLOSSARY: Glossary = {
  "Routing": [
    {
      name: "instance",
      pattern: /\binstances?\b/i,
      meaning:
        "one routing problem: its places, the distances between them, and perhaps demands and time windows",
    },
    {
      name: "n",
      pattern: /\bn\s=\s\d/,
      meaning: "the number of places in an instance, the depot included",
      more: "Places are also called _vertices_.",
    },
    {
      name: "depot",
      meaning: "the place where every vehicle starts and ends",
      more: "The other places are _customers_.",
    },
    {
      name: "tour",
      meaning: "a trip that leaves the depot, visits every customer once, and returns",
      more: "A _route_ does the same for the customers of one vehicle.",
    },
    { name: "arc", meaning: "the way from one place straight to another" },
    {
      name: "2-opt",
      meaning: "a simple way to shorten a tour: reverse a section of it, whenever that helps",
    },
    {
      name: "heuristic",
      meaning: "a method that finds good routes quickly, with no proof that they are the best",
    },
    {
      name: "CVRP",
      meaning:
        "the capacitated vehicle routing problem: find the shortest routes that serve every customer",
      more: "Each customer has a _demand_, and a vehicle carries at most its _capacity_.",
    },
    { name: "time window", meaning: "the period in which a customer's service may start" },
    {
      name: "feasible",
      meaning:
        "said of routes that serve each customer once, and keep every constraint, such as the capacity and the time windows",
      more: "Each way in which they fail to is a _violation_.",
    },
    {
      name: "time warp",
      meaning:
        "how late a route is in all, if a vehicle that arrives late has its clock put back to the end of the window",
      more: "It is 0 for a route that keeps every window.",
    },
    {
      name: "espprc",
      isVerbatim: true,
      meaning:
        "the elementary shortest path problem with resource constraints: find the cheapest path that visits no place twice and stays within some limits",
      more:
        "Exact routing solvers use it to find new routes, and keep each partial path as a _label_.",
    },
    {
      name: "whole solver",
      pattern: /whole solver|\bsisr\b/i,
      meaning:
        "the benchmark sisr, which routes vehicles of limited capacity from start to finish. Each other benchmark is one part of a solver",
      more:
        "Its name is short for _slack induction by string removals_. In each _iteration_ it takes a few customers out of their routes, and puts them back where they cost least.",
    },
    {
      name: "gap",
      pattern: /\bgaps?\b/i,
      meaning:
        "how much longer the solver's routes are, in percent, than the best known ones, or else than the best that any run found",
    },
  ],
};
