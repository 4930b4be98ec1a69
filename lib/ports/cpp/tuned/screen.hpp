// A one-byte copy of the matrix that screens a vector of moves at once. Its entries never exceed the
// true distances, so the screen passes every improving move.
#pragma once
#include <cmath>

#include "intrinsics.hpp"
#include "kernel.hpp"

namespace tuned {

// `SPAN` is the bytes of a row where the tour is short enough for shuffles, or else 0.
template <int SPAN>
class Screen {
 public:
  using Vertex = std::conditional_t<SPAN == 0, std::uint16_t, Byte>;

  explicit Screen(Distances d) : stride(SPAN ? SPAN : d.n), coarse(d.n * stride + PADDING) {
    // A sample's geometric mean, which a few huge distances cannot skew.
    double logarithms = 0;
    for (int i = 0; i < d.n; i++) logarithms += std::log(d[i][(i * 7 + 1 + d.n / 2) % d.n] + 1.0);
    unit_scale = std::ldexp(std::min(4.0, TYPICAL_UNITS / std::exp(logarithms / d.n)), 32);
    // The lesser of both directions lets a row stand for a column too.
    for (int i = 0; i < d.n; i++) {
      for (int j = 0; j < d.n; j++) coarse[i * stride + j] = coarsen(std::min(d[i][j], d[j][i]));
    }
  }

  // A length in coarse units, rounded down, and at most 255.
  Byte coarsen(int length) const { return std::min<std::uint64_t>(length * unit_scale >> 32, 255); }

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
  std::uint64_t unit_scale;
};

// The lanes in which `a + b <= c + d`, with both sums stopping at 255.
template <class Bytes>
auto passes(Bytes a, Bytes b, Bytes c, Bytes d) {
  return capped_sum(a, b) <= capped_sum(c, d);
}

}  // namespace tuned
