// The number types and data layouts being compared. Switches choose them at compile time.
#pragma once
#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <limits>
#include <vector>

constexpr int MAX_VERTICES = 5000;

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

#ifdef STATIC_TOURS
// A C array, with the part of std::vector's interface that the kernels use.
class Tour {
 public:
  Tour() {}
  Tour(const int* first, const int* last) : count(last - first) { std::copy(first, last, items); }
  int& operator[](std::size_t position) { return items[position]; }
  int* begin() { return items; }
  std::size_t size() const { return count; }
  void push_back(int vertex) { items[count++] = vertex; }
  void insert(int* position, int vertex) {
    std::copy_backward(position, items + count, items + count + 1);
    *position = vertex;
    count++;
  }
  void erase(int* position) {
    std::copy(position + 1, items + count, position);
    count--;
  }

 private:
  std::size_t count = 0;
  int items[MAX_VERTICES + 1];
};
#else
using Tour = std::vector<int>;
#endif

// The length of the arc by which the seed tour enters each vertex.
inline void fill_entering_arcs(const Matrix& d, const int* seed, std::vector<Distance>& lengths) {
  for (int i = 0; i < d.n; i++) lengths[seed[i + 1]] = d[seed[i]][seed[i + 1]];
}
