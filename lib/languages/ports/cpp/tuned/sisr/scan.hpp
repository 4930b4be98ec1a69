// Costs the places of one customer, a vector of arcs at a time.
#pragma once
#include "route.hpp"

namespace tuned::sisr {

// A place is a route's number, and then an arc's in this many bits.
constexpr int ARC_BITS = 13;
constexpr int NO_PLACE = -1;

// A cost less BIAS, and below it the place. So the least offer is the reference's choice.
using Offer = std::int64_t;
constexpr Offer NO_OFFER = std::uint32_t(NO_PLACE);

template <bool IS_SYMMETRIC>
class Scan {
 public:
  // The customer's row in the transposed matrix, and in the matrix.
  Scan(const int* to, const int* from) : to_customer(to), from_customer(from) {}

  // Routes must come in order: each lane keeps the first of its cheapest places.
  void add(int r, const Route& route) {
    Vector<int> before = splat(to_customer[0]), places = count_up(LANE_NUMBERS) + (r << ARC_BITS);
    int arc = 0;
    do {
      const Head* heads = route.heads() + arc;
      const Vector<int> onward = gather(from_customer, heads);
      const Vector<int> back = IS_SYMMETRIC ? onward : gather(to_customer, heads);
      const Vector<int> detours = slide(before, back, LANE_NUMBERS) + onward;
      const Vector<int> costs = detours - load(route.biased_lengths() + arc);
      chosen = costs < lowest ? places : chosen;
      lowest = least(lowest, costs);
      places += LANES<int>;
      before = back;
    } while ((arc += LANES<int>) <= route.size);
  }

  Offer best() const {
    const Vector<Offer> offers = least(paired<0>(LANE_NUMBERS), paired<2>(LANE_NUMBERS));
    // There are two of them, or four.
    constexpr int LAST = LANES<Offer> - 1;
    return least(least<Offer>(offers[0], offers[1]), least<Offer>(offers[LAST - 1], offers[LAST]));
  }

 private:
  static constexpr auto LANE_NUMBERS = std::make_integer_sequence<int, LANES<int>>{};

  template <int... LANE>
  static Vector<int> count_up(std::integer_sequence<int, LANE...>) {
    return Vector<int>{LANE...};
  }

  // The offers of two lanes in each four, from `FIRST` on.
  template <int FIRST, int... LANE>
  Vector<Offer> paired(std::integer_sequence<int, LANE...>) const {
    return (Vector<Offer>)shuffle<(LANE / 4 * 4 + FIRST + LANE % 4 / 2 + LANE % 2 * LANES<int>)...>(
        chosen, lowest);
  }

  // From a value for each arc's head to one for its tail, which is the head of the arc before.
  template <int... LANE>
  static auto slide(Vector<int> before, Vector<int> now, std::integer_sequence<int, LANE...>) {
    return shuffle<(LANES<int> - 1 + LANE)...>(before, now);
  }

  const int *to_customer, *from_customer;
  Vector<int> lowest{}, chosen = splat(NO_PLACE);
};

}  // namespace tuned::sisr
