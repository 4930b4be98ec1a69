// Rules out routes that lack room for a customer, or lie too far away. Customers form regions.
// An arc a, b costs a customer of a region at least the shortest distance from a into the region,
// plus the shortest from the region to b, less the arc's length. That needs no triangle inequality.
#pragma once
#include "../../split.hpp"
#include "../kernel.hpp"
#include "route.hpp"

namespace tuned::sisr {

// An amount without its lowest bits, so that a vector holds many.
using Rough = std::int16_t;

// Sets of routes come in words of this many bits.
constexpr int WORD = 64;

class Bounds {
 public:
  Bounds(Distances d, const Customers& data)
      : stride(round_up(d.n, WORD) + 32), capacity(data.capacity), region_of(d.n),
        into(d.n * REGIONS, FAR), out_of(into), bounds(REGIONS * stride), rooms(stride, NO_ROOM) {
    while (capacity >> room_shift > INT16_MAX) room_shift++;
    for (const std::int64_t demand : data.demands) demands.push_back(demand >> room_shift);
    for (const int longest = d.longest(); longest >> shift > FAR;) shift++;
    divide(d);
    for (int v = 0; v < d.n; v++) {
      for (int c = 1; c < d.n; c++) {
        const int entry = v * REGIONS + region_of[c];
        into[entry] = least<Rough>(into[entry], d[v][c] >> shift);
        out_of[entry] = least<Rough>(out_of[entry], d[c][v] >> shift);
      }
    }
  }

  // The routes of one word that may have room for `c`, and a place that costs no more than `cost`.
  std::uint64_t hopeful(int c, int first, int cost) const {
    const Rough *bound = &bounds[region_of[c] * stride + first], *room = &rooms[first];
    const Rough most = least(cost >> shift, INT16_MAX), demand = demands[c];
    const auto fails = [&](int r) { return (load(room + r) < demand) | (load(bound + r) > most); };
    std::uint64_t bits = 0;
    for (int r = 0; r < WORD; r += 2 * LANES<Rough>) {
      bits |= bits_of(fails(r), fails(r + LANES<Rough>)) << r;
    }
    return ~bits;
  }

  void renew(int r, const Route& route) {
    rooms[r] = route.size > 0 ? (capacity - route.carried) >> room_shift : NO_ROOM;
    if (route.size == 0) return;
    constexpr int COUNT = REGIONS / LANES<Rough>;
    Vector<Rough> lowest[COUNT];
    for (Vector<Rough>& lanes : lowest) lanes = splat<VECTOR_BYTES, Rough>(INT16_MAX);
    const Head* heads = route.heads();
    for (int arc = 0; arc <= route.size; arc++) {
      const Rough *to = &into[heads[arc - 1] * REGIONS], *from = &out_of[heads[arc] * REGIONS];
      // Distances are rounded down, and the length up.
      const Rough length = (route.length(arc) >> shift) + 1;
      for (int i = 0, k = 0; i < COUNT; i++, k += LANES<Rough>) {
        lowest[i] = least(lowest[i], load(to + k) + load(from + k) - length);
      }
    }
    for (int k = 0; k < REGIONS; k++) {
      bounds[k * stride + r] = lowest[k / LANES<Rough>][k % LANES<Rough>];
    }
  }

 private:
  static constexpr int REGIONS = 32;
  // Two rough distances add up within 16 bits.
  static constexpr Rough FAR = INT16_MAX / 2;
  static constexpr Rough NO_ROOM = -1;

  // Each region forms around the customer that is furthest from the centres before it.
  void divide(Distances d) {
    std::vector<int> apart(d.n, INT32_MAX);
    for (int region = 0; region < REGIONS; region++) {
      const int centre = std::max_element(apart.begin() + 1, apart.end()) - apart.begin();
      for (int c = 1; c < d.n; c++) {
        const int distance = c == centre ? 0 : d[centre][c];
        if (distance < apart[c]) region_of[c] = region;
        apart[c] = least(apart[c], distance);
      }
    }
  }

  const int stride;
  const std::int64_t capacity;
  // The bits that rough distances and rough loads have lost.
  int shift = 0, room_shift = 0;
  std::vector<int> region_of;
  // By vertex and then region: the shortest distance into the region, and from it.
  std::vector<Rough> into, out_of;
  // By region and then route.
  std::vector<Rough> bounds;
  // By route, and by customer.
  std::vector<Rough> rooms, demands;
};

}  // namespace tuned::sisr
