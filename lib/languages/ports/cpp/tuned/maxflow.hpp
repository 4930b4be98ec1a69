// Exact because the reference's search finds, of the shortest paths to the sink, the first in
// dictionary order, and arcs only ever close. So paths of one, two and three arcs can be listed
// directly. Each changes the flows by the same float operations as in the reference.
#pragma once
#include "long_paths.hpp"

namespace tuned {

template <int WORDS>
class Maxflow : public Kernel {
 public:
  // No vertex is at both ends of a bridge.
  explicit Maxflow(Distances d)
      : g(d), long_paths(g), outflows(d.n), inflows(d.n), bridges(d.n * d.n / 4 + 1) {}

  std::int64_t solve(const int* seed) override {
    g.open_arcs(seed);
    double total = 0;
    for (int sink = 1; sink < g.n; sink++) total += flow_to(sink);
    return static_cast<std::int64_t>(total);
  }

 private:
  // The middle arc of a path of three.
  struct Bridge {
    int tail, head;
    double flow;
  };

  // The flow to one sink so far. `firsts` have an open arc from the source, and `lasts` to the sink.
  struct Progress {
    int sink;
    double total;
    Bridge* bridges_end;
    Word firsts[WORDS ? WORDS : MAX_VERTICES / 64 + 1], lasts[WORDS ? WORDS : MAX_VERTICES / 64 + 1];
  };

  bool is_empty(const Word* set) const { return g.first_common(set, set) < 0; }

  void add_paths_of_two(Progress& p) {
    for (int w = 0; w < g.words(); w++) {
      for (Word both = p.firsts[w] & p.lasts[w]; both; both &= both - 1) {
        const int bit = lowest_bit(both), v = 64 * w + bit;
        const double out = g.capacities[v], into = g.capacities[v * g.n + p.sink];
        p.total += outflows[v] = inflows[v] = least(out, into);
        p.firsts[w] ^= Word{into >= out} << bit;
        p.lasts[w] ^= Word{out >= into} << bit;
      }
    }
  }

  void add_paths_of_three(Progress& p, int a) {
    const double out = g.capacities[a];
    double outflow = outflows[a];
    for (int w = 0; w < g.words() && out > outflow; w++) {
      Word heads = g.heads[a * g.words() + w] & p.lasts[w];
      for (; heads && out > outflow; heads &= heads - 1) {
        const int b = 64 * w + lowest_bit(heads);
        const double across = g.capacities[a * g.n + b], into = g.capacities[b * g.n + p.sink];
        double flow = 0, inflow = inflows[b];
        const auto room = [&] { return least(out - outflow, least(across - flow, into - inflow)); };
        // Rounding can leave all three arcs open, and then the same path is found again.
        do {
          const double added = room();
          p.total += added;
          outflow += added;
          flow += added;
          inflow += added;
        } while (room() > 0);
        inflows[b] = inflow;
        g.remove_if(inflow >= into, p.lasts, b);
        *p.bridges_end++ = {a, b, flow};
      }
    }
    outflows[a] = outflow;
    g.remove_if(outflow >= out, p.firsts, a);
  }

  double flow_to(int sink) {
    Progress p;
    p.sink = sink;
    p.bridges_end = bridges.data();
    for (int w = 0; w < g.words(); w++) {
      p.firsts[w] = g.heads[w];
      p.lasts[w] = g.tails[sink * g.words() + w];
    }
    std::fill(outflows.begin(), outflows.end(), 0);
    std::fill(inflows.begin(), inflows.end(), 0);
    p.total = outflows[sink] = p.firsts[g.word_of(sink)] >> sink % 64 & 1 ? g.capacities[sink] : 0;
    for (const int end : {0, sink}) {
      g.remove_if(true, p.firsts, end);
      g.remove_if(true, p.lasts, end);
    }

    add_paths_of_two(p);
    for (int w = 0; w < g.words(); w++) {
      for (Word firsts = p.firsts[w]; firsts; firsts &= firsts - 1) {
        if (is_empty(p.lasts)) return p.total;
        add_paths_of_three(p, 64 * w + lowest_bit(firsts));
      }
    }
    if (is_empty(p.firsts) || is_empty(p.lasts)) return p.total;

    long_paths.clear_flows();
    for (int v = 1; v < g.n; v++) {
      long_paths.add_flow(0, v, outflows[v]);
      long_paths.add_flow(v, sink, inflows[v]);
    }
    for (const Bridge* bridge = bridges.data(); bridge < p.bridges_end; bridge++) {
      long_paths.add_flow(bridge->tail, bridge->head, bridge->flow);
    }
    return long_paths.add_paths(p.total, sink);
  }

  Network<WORDS> g;
  LongPaths<WORDS> long_paths;
  // By vertex: the flow from the source, and the flow to the sink.
  std::vector<double> outflows, inflows;
  std::vector<Bridge> bridges;
};

}  // namespace tuned
