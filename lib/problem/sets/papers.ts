// The works that introduced the standard sets.
import type { Citation } from "../../base/text/citation.ts";

const KINDS = {
  journal: "article",
  publisher: "incollection",
  booktitle: "inproceedings",
  institution: "techreport",
} as const;

function paper(
  key: string,
  [authors, title]: readonly [authors: string, title: string],
  fields: Citation["fields"],
): Citation {
  const kind = Object.entries(KINDS).find(([field]) => field in fields)?.[1] ?? "misc";
  const year = Number(/\d{4}/.exec(key)![0]);
  return { key, kind, authors: authors.split("; "), year, title, fields };
}

const EJOR = "European Journal of Operational Research";
const COR = "Computers and Operations Research";

export const AUGERAT: Citation = paper("augerat1995", [
  "Augerat, P.; Belenguer, J. M.; Benavent, E.; Corberán, A.; Naddef, D.; Rinaldi, G.",
  "Computational results with a branch and cut code for the capacitated vehicle routing problem",
], { institution: "Université Joseph Fourier", number: "949-M" });

export const EILON: Citation = paper("christofides1969", [
  "Christofides, N.; Eilon, S.",
  "An algorithm for the vehicle-dispatching problem",
], { journal: "Operational Research Quarterly", volume: "20", pages: "309--318" });

export const FISHER: Citation = paper("fisher1994", [
  "Fisher, M. L.",
  "Optimal solution of vehicle routing problems using minimum {K}-trees",
], { journal: "Operations Research", volume: "42", pages: "626--642" });

export const MINGOZZI: Citation = paper("christofides1979", [
  "Christofides, N.; Mingozzi, A.; Toth, P.",
  "The vehicle routing problem",
], { booktitle: "Combinatorial Optimization", publisher: "Wiley", pages: "315--338" });

export const UCHOA: Citation = paper("uchoa2017", [
  "Uchoa, E.; Pecin, D.; Pessoa, A.; Poggi, M.; Vidal, T.; Subramanian, A.",
  "New benchmark instances for the capacitated vehicle routing problem",
], { journal: EJOR, volume: "257", pages: "845--858" });

export const QUEIROGA_XML: Citation = paper("queiroga2022", [
  "Queiroga, E.; Sadykov, R.; Uchoa, E.; Vidal, T.",
  "10,000 optimal {CVRP} solutions for testing machine learning based heuristics",
], { booktitle: "AAAI-22 Workshop on Machine Learning for Operations Research" });

export const GOLDEN: Citation = paper("golden1998", [
  "Golden, B. L.; Wasil, E. A.; Kelly, J. P.; Chao, I.-M.",
  "The impact of metaheuristics on solving the vehicle routing problem: algorithms, problem sets, and computational results",
], { booktitle: "Fleet Management and Logistics", publisher: "Kluwer", pages: "33--56" });

export const LI: Citation = paper("li2005", [
  "Li, F.; Golden, B.; Wasil, E.",
  "Very large-scale vehicle routing: new test problems, algorithms, and results",
], { journal: COR, volume: "32", pages: "1165--1179" });

export const TAILLARD: Citation = paper("rochat1995", [
  "Rochat, Y.; Taillard, E. D.",
  "Probabilistic diversification and intensification in local search for vehicle routing",
], { journal: "Journal of Heuristics", volume: "1", pages: "147--167" });

export const DIMACS: Citation = paper("dimacs2022", [
  "DIMACS",
  "The 12th implementation challenge: vehicle routing",
], { howpublished: "Rutgers University" });

export const ARNOLD: Citation = paper("arnold2019", [
  "Arnold, F.; Gendreau, M.; Sörensen, K.",
  "Efficiently solving very large-scale routing problems",
], { journal: COR, volume: "107", pages: "32--42" });

export const SOLOMON: Citation = paper("solomon1987", [
  "Solomon, M. M.",
  "Algorithms for the vehicle routing and scheduling problems with time window constraints",
], { journal: "Operations Research", volume: "35", pages: "254--265" });

export const HOMBERGER: Citation = paper("gehring1999", [
  "Gehring, H.; Homberger, J.",
  "A parallel hybrid evolutionary metaheuristic for the vehicle routing problem with time windows",
], { booktitle: "Proceedings of EUROGEN99", pages: "57--64" });

export const LI_AND_LIM: Citation = paper("li2001", [
  "Li, H.; Lim, A.",
  "A metaheuristic for the pickup and delivery problem with time windows",
], {
  booktitle: "13th IEEE International Conference on Tools with Artificial Intelligence",
  pages: "160--167",
});

export const PESSOA: Citation = paper("pessoa2018", [
  "Pessoa, A.; Sadykov, R.; Uchoa, E.",
  "Enhanced branch-cut-and-price algorithm for heterogeneous fleet vehicle routing problems",
], { journal: EJOR, volume: "270", pages: "530--543" });

export const VIDAL_WINDOWS: Citation = paper("vidal2013", [
  "Vidal, T.; Crainic, T. G.; Gendreau, M.; Prins, C.",
  "A hybrid genetic algorithm with adaptive diversity management for a large class of vehicle routing problems with time-windows",
], { journal: COR, volume: "40", pages: "475--489" });

export const QUEIROGA_BACKHAULS: Citation = paper("queiroga2020", [
  "Queiroga, E.; Frota, Y.; Sadykov, R.; Subramanian, A.; Uchoa, E.; Vidal, T.",
  "On the exact solution of vehicle routing problems with backhauls",
], { journal: EJOR, volume: "287", pages: "76--89" });

export const WOUDA: Citation = paper("wouda2024", [
  "Wouda, N. A.; Lan, L.; Kool, W.",
  "{PyVRP}: a high-performance {VRP} solver package",
], { journal: "INFORMS Journal on Computing", volume: "36", pages: "943--955" });

export const CORDEAU: Citation = paper("cordeau2001", [
  "Cordeau, J.-F.; Laporte, G.",
  "A tabu search algorithm for the site dependent vehicle routing problem with time windows",
], { journal: "INFOR", volume: "39", pages: "292--298" });

export const BEKTAS: Citation = paper("bektas2011", [
  "Bektaş, T.; Erdoğan, G.; Røpke, S.",
  "Formulations and branch-and-cut algorithms for the generalized vehicle routing problem",
], { journal: "Transportation Science", volume: "45", pages: "299--316" });

export const VIDAL_CLUSTERS: Citation = paper("vidal2015", [
  "Vidal, T.; Battarra, M.; Subramanian, A.; Erdoğan, G.",
  "Hybrid metaheuristics for the clustered vehicle routing problem",
], { journal: COR, volume: "58", pages: "87--99" });

export const YANG_TRIPS: Citation = paper("yang2023", [
  "Yang, Y.",
  "An exact price-cut-and-enumerate method for the capacitated multitrip vehicle routing problem with time windows",
], { journal: "Transportation Science", volume: "57", pages: "230--251" });

export const YANG_DELUXING: Citation = paper("yang2024", [
  "Yang, Y.",
  "{DeLuxing}: deep {Lagrangian} underestimate fixing for column-generation-based exact methods",
], { journal: "Operations Research", doi: "10.1287/opre.2023.0398" });

export const REINELT: Citation = paper("reinelt1991", [
  "Reinelt, G.",
  "{TSPLIB}: a traveling salesman problem library",
], { journal: "ORSA Journal on Computing", volume: "3", pages: "376--384" });
