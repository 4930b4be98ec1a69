// sisr, as in docs/definitions.md: simulated annealing around the steps of ruin_recreate.hpp.
#pragma once
#include <cstdint>

#include "ruin_recreate.hpp"

template <class Solution>
class Sisr {
 public:
  struct Result {
    std::int64_t checksum, least_cost;
  };

  Sisr(const Matrix& matrix, const Customers& data) : steps(matrix, data) {}

  Result search(const int* seed, int stage_length) {
    Cost cost = steps.start(seed), least_cost = cost;
    std::int64_t checksum = 0, temperature = steps.start_temperature;
    for (int stage = 0; stage < STAGES; stage++) {
      for (int iteration = 0; iteration < stage_length; iteration++) {
        steps.ruin();
        const Cost change = steps.recreate();
        const bool is_accepted = change <= allowance(temperature);
        steps.settle(is_accepted);
        if (is_accepted) cost += change;
        if (cost < least_cost) {
          least_cost = cost;
          steps.keep_best();
        }
      }
      checksum += static_cast<std::int64_t>(cost);
      temperature = temperature * 13 / 14;
    }
    const auto least = static_cast<std::int64_t>(least_cost);
    return {checksum + least, least};
  }

 private:
  static constexpr int STAGES = 64;

  std::int64_t allowance(std::int64_t temperature) {
    int halvings = 0;
    while (halvings < 16 && steps.random.below(2) == 0) halvings++;
    return temperature * (256 * halvings + steps.random.below(256)) / 65536;
  }

  RuinRecreate<Solution> steps;
};
