// Vectors of the processor's width, in the extension that g++ and clang++ share.
#pragma once
#include <cstdint>
#include <cstring>
#include <utility>

namespace tuned {

#ifdef __AVX2__
constexpr int VECTOR_BYTES = 32;
#else
constexpr int VECTOR_BYTES = 16;
#endif

template <class Lane, int BYTES>
struct VectorTypes {
  typedef Lane Aligned __attribute__((vector_size(BYTES)));
  typedef Lane Unaligned __attribute__((vector_size(BYTES), aligned(1)));
};

template <class Lane, int BYTES = VECTOR_BYTES>
using Vector = typename VectorTypes<Lane, BYTES>::Aligned;

template <class Lane>
constexpr int LANES = VECTOR_BYTES / sizeof(Lane);

// Vector loads and stores may reach this many elements past an array's end.
constexpr int PADDING = 128;

template <int BYTES = VECTOR_BYTES, class Lane>
Vector<Lane, BYTES> load(const Lane* from) {
  return *reinterpret_cast<const typename VectorTypes<Lane, BYTES>::Unaligned*>(from);
}

template <class Lane, class Lanes>
void store(Lane* to, Lanes lanes) {
  *reinterpret_cast<typename VectorTypes<Lane, sizeof lanes>::Unaligned*>(to) = lanes;
}

template <int BYTES = VECTOR_BYTES, class Lane>
Vector<Lane, BYTES> splat(Lane value) {
  return value - Vector<Lane, BYTES>{};
}

template <class T>
T least(T a, T b) {
  return a < b ? a : b;
}

// The lanes at some indices, where those of `b` follow those of `a`.
template <int... INDEX, class Lanes>
Lanes shuffle(Lanes a, Lanes b) {
#ifdef __clang__
  return __builtin_shufflevector(a, b, INDEX...);
#else
  // g++ has clang++'s function only from version 12 on.
  return __builtin_shuffle(a, b, decltype(a < b){INDEX...});
#endif
}

template <int DISTANCE, class Lanes, int... INDEX>
Lanes exchange(Lanes lanes, std::integer_sequence<int, INDEX...>) {
  return shuffle<(INDEX ^ DISTANCE)...>(lanes, lanes);
}

template <class Lane, int DISTANCE = LANES<Lane> / 2>
Lane least_lane(Vector<Lane> lanes) {
  lanes = least(lanes, exchange<DISTANCE>(lanes, std::make_integer_sequence<int, LANES<Lane>>{}));
  if constexpr (DISTANCE > 1) return least_lane<Lane, DISTANCE / 2>(lanes);
  return lanes[0];
}

// The lowest `count` bits, for any count.
inline std::uint64_t low_bits(int count) {
  return (std::uint64_t{count < 64} << (count < 0 ? 0 : count & 63)) - 1;
}

inline int lowest_bit(std::uint64_t bits) { return __builtin_ctzll(bits); }

}  // namespace tuned
