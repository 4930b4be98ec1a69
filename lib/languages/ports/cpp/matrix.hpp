// The distance matrix and its number types. Switches choose them at compile time.
#pragma once
#include <cstddef>
#include <cstdint>
#include <limits>
#include <vector>

// A Distance is an entry of the matrix, or a sum of up to four. A Cost is a longer sum, or a time.
// The limits on an instance keep every Cost below 2^53, up to which a double holds whole numbers
// exactly, so all three choices make the same moves. A checksum can pass that, and is never a Cost.
#if defined(DOUBLE_DISTANCES)
using Distance = double;
using Cost = double;
#elif defined(INT64_DISTANCES)
using Distance = std::int64_t;
using Cost = std::int64_t;
#else
using Distance = int;
using Cost = std::int64_t;
#endif

constexpr Distance BEYOND_ANY_DISTANCE = std::numeric_limits<Distance>::max();

#ifdef NESTED_MATRIX
class Matrix {
 public:
  Matrix(int size, const int* distances) : n(size) {
    for (int i = 0; i < n; i++) rows.emplace_back(distances + i * n, distances + (i + 1) * n);
  }
  const Distance* operator[](int from) const { return rows[from].data(); }
  const int n;

 private:
  std::vector<std::vector<Distance>> rows;
};
#else
class Matrix {
 public:
  Matrix(int size, const int* distances) : n(size), cells(distances, distances + n * n) {}
  const Distance* operator[](int from) const { return cells.data() + from * std::ptrdiff_t{n}; }
  const int n;

 private:
  std::vector<Distance> cells;
};
#endif
