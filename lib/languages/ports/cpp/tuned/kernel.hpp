// What the tuned kernels share. Each has the ideas of its namesake in lib/tuned/assembly.
#pragma once
#include "../layouts.hpp"
#include "../protocol.hpp"
#include "lanes.hpp"

namespace tuned {

// One benchmark, prepared for one matrix.
struct Kernel {
  virtual ~Kernel() = default;
  virtual std::int64_t solve(const int* seed) = 0;
  // Only the whole solver has a use for the request.
  virtual std::int64_t solve_as_asked(const int* seed, Search&) { return solve(seed); }
};

// A view of the matrix. Kernels copy it into a local, which no store can change.
struct Distances {
  const int* operator[](int from) const { return cells + from * n; }
  int longest() const { return *std::max_element(cells, cells + n * n); }

  bool is_symmetric() const {
    for (int i = 0; i < n; i++) {
      for (int j = 0; j < i; j++) {
        if (cells[i * n + j] != cells[j * n + i]) return false;
      }
    }
    return true;
  }

  // The matrix or its transpose, in rows of `stride`, with each entry shifted left.
  template <class Cell>
  std::vector<Cell> copy(bool is_transposed, int stride, int shift = 0) const {
    std::vector<Cell> rows(n * stride);
    for (int i = 0; i < n; i++) {
      for (int j = 0; j < n; j++) {
        rows[i * stride + j] = Cell{cells[is_transposed ? j * n + i : i * n + j]} << shift;
      }
    }
    return rows;
  }

  const int* cells;
  int n;
};

inline int round_up(int count, int unit) { return (count + unit - 1) / unit * unit; }

}  // namespace tuned
