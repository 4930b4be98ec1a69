// Written by `deno task build`. Do not edit.
export const ASSEMBLY_DIGESTS: Readonly<Record<string, string>> = {
  "bounded_search.ts": "4f22da08f5a3211f",
  "customers.ts": "4e9178f541ecca3b",
  "espprc.ts": "d84484511606e81d",
  "first_routes.ts": "8769a1530fd71b48",
  "lanes.ts": "e5e8ec18f3b55cfd",
  "lns.ts": "c7f49f77ffd26478",
  "long_paths.ts": "5d21dc46fa5ce65b",
  "maxflow.ts": "53484f42a63f9d6e",
  "memory.ts": "a3fc5ef48374bdf2",
  "network.ts": "1677c1d3a230d6c9",
  "or_opt.ts": "7226a28ed8599ab3",
  "pricing.ts": "c35315bcc2f886aa",
  "route_search.ts": "21d0631a989e3331",
  "routes.ts": "f4bd2f805d2af884",
  "screen.ts": "cc2492e5a9c7ed81",
  "sections.ts": "76c0f7b1b5f3ffd0",
  "seeds.ts": "35e9b4d27aa4f53e",
  "split.ts": "f49d22cd7a32949d",
  "two_opt.ts": "c4032f35c3208bfe"
};
