// The two ways to store a tour. A switch chooses one at compile time.
#pragma once
#include <algorithm>

#include "matrix.hpp"

constexpr int MAX_VERTICES = 5000;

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
