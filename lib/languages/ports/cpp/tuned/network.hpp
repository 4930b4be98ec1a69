// maxflow's network. A set of vertices is a row of words, whose count is `WORDS` unless that is 0.
#pragma once
#include "kernel.hpp"

namespace tuned {

using Word = std::uint64_t;

template <int WORDS>
struct Network {
  explicit Network(Distances matrix)
      : d(matrix), n(d.n), stride(round_up(n, LANES<int>)), word_count(round_up(n, 64) / 64),
        rows(d.copy<int>(false, stride)), columns(d.copy<int>(true, stride)), thresholds(stride),
        capacities(d.cells, d.cells + n * n), heads(stride * words()), tails(heads) {
    for (double& capacity : capacities) capacity /= 1000.0;
  }

  int words() const { return WORDS ? WORDS : word_count; }

  static int word_of(int vertex) { return WORDS == 1 ? 0 : vertex >> 6; }

  static void remove_if(bool condition, Word* set, int vertex) {
    set[word_of(vertex)] &= ~(Word{condition} << (vertex & 63));
  }

  // The least vertex in both sets, or -1.
  int first_common(const Word* a, const Word* b) const {
    for (int w = 0; w < words(); w++) {
      if (a[w] & b[w]) return 64 * w + lowest_bit(a[w] & b[w]);
    }
    return -1;
  }

  // Each lane builds the sets of one vertex, half a word at a time.
  void open_arcs(const int* seed) {
    for (int i = 0; i < n; i++) thresholds[seed[i + 1]] = d[seed[i]][seed[i + 1]];
    std::fill(heads.begin(), heads.end(), 0);
    std::fill(tails.begin(), tails.end(), 0);
    for (int v = 0; v < n; v += LANES<int>) {
      const auto own = load(&thresholds[v]);
      for (int start = 0; start < n; start += 32) {
        Vector<unsigned> out{}, into{};
        for (int j = least(start + 32, n) - 1; j >= start; j--) {
          out += out - (Vector<unsigned>)(load(&columns[j * stride + v]) > thresholds[j]);
          into += into - (Vector<unsigned>)(load(&rows[j * stride + v]) > own);
        }
        for (int lane = 0; lane < LANES<int>; lane++) {
          heads[(v + lane) * words() + start / 64] |= Word{out[lane]} << start % 64;
          tails[(v + lane) * words() + start / 64] |= Word{into[lane]} << start % 64;
        }
      }
    }
  }

  const Distances d;
  const int n, stride, word_count;
  const std::vector<int> rows, columns;
  // By vertex: an arc into it is open only if longer than this.
  std::vector<int> thresholds;
  std::vector<double> capacities;
  // Before any flow, by vertex: the heads of its open arcs, and the tails of those into it.
  std::vector<Word> heads, tails;
};

}  // namespace tuned
