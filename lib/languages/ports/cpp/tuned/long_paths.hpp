// maxflow's paths of any length. All paths of one length come, in dictionary order, from one
// depth-first walk over the vertices ranked by their distance to the sink.
#pragma once
#include <limits>

#include "network.hpp"

namespace tuned {

template <int WORDS>
class LongPaths {
 public:
  explicit LongPaths(const Network<WORDS>& network)
      : g(network), ranks((g.n + 1) * g.words()), ranked(g.words()), flows(g.n * g.n),
        used_arcs(g.n * g.n + 1), path(g.n + 1) {}

  void clear_flows() {
    heads = g.heads;
    tails = g.tails;
    while (used_count > 0) flows[used_arcs[--used_count]] = 0;
  }

  // Tells whether the arc is still open.
  bool add_flow(int tail, int head, double added) {
    const int arc = used_arcs[used_count] = tail * g.n + head;
    used_count += (flows[arc] == 0) & (added > 0);
    const bool is_open = g.capacities[arc] > (flows[arc] += added);
    g.remove_if(!is_open, &heads[tail * g.words()], head);
    g.remove_if(!is_open, &tails[head * g.words()], tail);
    return is_open;
  }

  // Adds the flow of each remaining path to `total`.
  double add_paths(double total, int sink) {
    while (const int top = rank_vertices(sink)) {
      path[top] = 0;
      path[0] = sink;
      for (int rank = top;;) {
        // Walk down, and strike off each vertex that turns out to be a dead end.
        const int u = path[rank], v = g.first_common(&heads[u * g.words()], of_rank(rank - 1));
        if (v < 0) {
          if (rank == top) break;
          g.remove_if(true, of_rank(rank++), u);
          continue;
        }
        path[--rank] = v;
        if (rank > 1) continue;

        double added = std::numeric_limits<double>::infinity();
        for (int k = top; k > 0; k--) {
          const int arc = path[k] * g.n + path[k - 1];
          added = least(added, g.capacities[arc] - flows[arc]);
        }
        for (int k = top; k > 1; k--) add_flow(path[k], path[k - 1], added);
        g.remove_if(!add_flow(path[1], sink, added), of_rank(1), path[1]);
        total += added;
        rank = top;
      }
    }
    return total;
  }

 private:
  Word* of_rank(int rank) { return &ranks[rank * g.words()]; }

  // Ranks vertices outwards from the sink. Gives the rank of vertex 0, or 0 if it has none.
  int rank_vertices(int sink) {
    const int words = g.words();
    for (int w = 0; w < words; w++) ranks[w] = ranked[w] = Word{w == sink / 64} << sink % 64;
    for (int rank = 1; rank < g.n; rank++) {
      const Word* nearer = of_rank(rank - 1);
      if (g.first_common(heads.data(), nearer) >= 0) return rank;
      Word any = 0;
      for (int w = 0; w < words; w++) {
        Word reached = 0;
        for (int source = 0; source < words; source++) {
          for (Word bits = nearer[source]; bits; bits &= bits - 1) {
            reached |= tails[(64 * source + lowest_bit(bits)) * words + w];
          }
        }
        any |= of_rank(rank)[w] = reached & ~ranked[w];
        ranked[w] |= reached;
      }
      if (!any) break;
    }
    return 0;
  }

  const Network<WORDS>& g;
  // `ranks` has, for each count of arcs, the vertices that may still reach the sink in that many.
  std::vector<Word> heads, tails, ranks, ranked;
  std::vector<double> flows;
  std::vector<int> used_arcs, path;
  int used_count = 0;
};

}  // namespace tuned
