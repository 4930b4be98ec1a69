// A one-byte copy of the matrix that screens a vector of moves at once. Its entries never exceed the
// true distances, so the screen passes every improving move.
#pragma once
#include "coarse_unit.hpp"

namespace tuned {

// `SPAN` is the bytes of a row where the tour is short enough for shuffles, or else 0.
template <int SPAN>
class Screen : public CoarseUnit {
 public:
  using Vertex = std::conditional_t<SPAN == 0, std::uint16_t, Byte>;

  explicit Screen(Distances d)
      : CoarseUnit(d, TYPICAL_UNITS), stride(SPAN ? SPAN : d.n), coarse(d.n * stride + PADDING) {
    // The lesser of both directions lets a row stand for a column too.
    for (int i = 0; i < d.n; i++) {
      for (int j = 0; j < d.n; j++) coarse[i * stride + j] = coarsen(std::min(d[i][j], d[j][i]));
    }
  }

  // The coarse distances between `vertex` and a vector of others.
  template <int BYTES>
  Vector<Byte, BYTES> gather(int vertex, const Vertex* others) const {
    return look_up<SPAN, BYTES>(&coarse[vertex * (SPAN ? SPAN : stride)], others);
  }

 private:
  // The coarse units in a typical distance. Sums of two must seldom reach 255.
  static constexpr double TYPICAL_UNITS = 80;

  const int stride;
  std::vector<Byte> coarse;
};

// The lanes in which `a + b <= c + d`, with both sums stopping at 255.
template <class Bytes>
auto passes(Bytes a, Bytes b, Bytes c, Bytes d) {
  return capped_sum(a, b) <= capped_sum(c, d);
}

}  // namespace tuned
