// A route as a list of arcs. Arc k leads to customer k, counted from 0, and one more leads back to
// the depot. All that lies beyond is 0, so vectors may run past the route's end.
#pragma once
#include <algorithm>
#include <vector>

#include "../intrinsics.hpp"

namespace tuned::sisr {

using Head = std::uint16_t;

// Added to each arc's length. It is above any place's cost, so only real places cost below 0.
constexpr int BIAS = 1 << 30;

class alignas(64) Route {
 public:
  Route() { make_room(0); }

  // The head before the first is the depot.
  const Head* heads() const { return head_list.data() + 1; }
  const int* biased_lengths() const { return lengths.data(); }
  int length(int arc) const { return lengths[arc] - BIAS; }
  void set_length(int arc, int length) { lengths[arc] = length + BIAS; }

  int arc_to(int c) const {
    for (int arc = 0;; arc += LANES<Head>) {
      const std::uint64_t found = bits_of(load(heads() + arc) == Head(c));
      if (found) return arc + lowest_bit(found) / sizeof(Head);
    }
  }

  // Makes the arc lead to `c`, and adds one from there to its old head.
  void insert(int arc, int c, int length_to, int length_from) {
    make_room(size + 1);
    int k = arc + ((size - arc) & -CHUNK);
    do move_chunk(k + 1, *this, k);
    while ((k -= CHUNK) >= arc);
    head_list[arc + 1] = c;
    set_length(arc, length_to);
    set_length(arc + 1, length_from);
    size++;
  }

  // Leaves the length of the arc that closes the gap to the caller.
  void erase(int arc, int count) {
    do move_chunk(arc, *this, arc + count);
    while ((arc += CHUNK) <= size);
    size -= count;
  }

  void copy_from(const Route& other) {
    make_room(other.size);
    const int last = std::max(size, other.size);
    int arc = 0;
    // Past the other's end any chunk is all 0, and only the first is sure to exist.
    do move_chunk(arc, other, least(arc, other.size + 1));
    while ((arc += CHUNK) <= last);
    size = other.size;
    carried = other.carried;
  }

  std::int64_t carried = 0;
  int size = 0;

 private:
  // Arcs are moved this many at a time.
  static constexpr int CHUNK = 16;

  // A chunk may start at the last arc, and be read from a string's length further on.
  void make_room(int customers) {
    const std::size_t arcs = customers + 2 * CHUNK;
    if (arcs <= lengths.size()) return;
    lengths.resize(arcs + CHUNK);
    head_list.resize(arcs + CHUNK + 1);
  }

  // All loads come before the stores, so the two chunks may overlap.
  void move_chunk(int to, const Route& source, int from) {
    constexpr int COUNT = CHUNK / LANES<int>;
    Vector<Head> moved_heads[COUNT / 2];
    Vector<int> moved_lengths[COUNT];
    Head* new_heads = &head_list[to + 1];
    int* new_lengths = &lengths[to];
    for (int i = 0; i < COUNT / 2; i++) {
      moved_heads[i] = load(source.heads() + from + i * LANES<Head>);
    }
    for (int i = 0; i < COUNT; i++) moved_lengths[i] = load(&source.lengths[from + i * LANES<int>]);
    for (int i = 0; i < COUNT / 2; i++) store(new_heads + i * LANES<Head>, moved_heads[i]);
    for (int i = 0; i < COUNT; i++) store(new_lengths + i * LANES<int>, moved_lengths[i]);
  }

  std::vector<Head> head_list;
  std::vector<int> lengths;
};

}  // namespace tuned::sisr
