// maxflow, as in docs/definitions.md.
#pragma once
#include <cstdint>
#include <limits>

#include "layouts.hpp"

class FlowNetwork {
 public:
  explicit FlowNetwork(const Matrix& matrix)
      : d(matrix), n(d.n), capacity(n * n), flow(n * n), thresholds(n), predecessor(n), queue(n) {}

  std::int64_t maxflow(const int* seed) {
    fill_entering_arcs(d, seed, thresholds);
    for (int i = 0; i < n; i++) {
      for (int j = 0; j < n; j++) {
        capacity[i * n + j] = d[i][j] > thresholds[j] ? d[i][j] / 1000.0 : 0;
      }
    }
    double total = 0;
    for (int sink = 1; sink < n; sink++) {
      std::fill(flow.begin(), flow.end(), 0);
      double sink_flow = 0;
      while (search(sink)) sink_flow += augment(sink);
      total += sink_flow;
    }
    return static_cast<std::int64_t>(total);
  }

 private:
  static constexpr int UNREACHED = -1;

  bool search(int sink) {
    const int size = n;
    std::fill(predecessor.begin(), predecessor.end(), UNREACHED);
    predecessor[0] = queue[0] = 0;
    for (int head = 0, tail = 1; head < tail; head++) {
      const int u = queue[head];
      const double* capacity_row = &capacity[u * size];
      const double* flow_row = &flow[u * size];
      for (int j = 1; j < size; j++) {
        if (predecessor[j] == UNREACHED && capacity_row[j] > flow_row[j]) {
          predecessor[j] = u;
          queue[tail++] = j;
        }
      }
    }
    return predecessor[sink] != UNREACHED;
  }

  double augment(int sink) {
    double added = std::numeric_limits<double>::infinity();
    for (int j = sink; j != 0; j = predecessor[j]) {
      const int arc = predecessor[j] * n + j;
      added = std::min(added, capacity[arc] - flow[arc]);
    }
    for (int j = sink; j != 0; j = predecessor[j]) flow[predecessor[j] * n + j] += added;
    return added;
  }

  const Matrix& d;
  const int n;
  std::vector<double> capacity, flow;
  std::vector<Distance> thresholds;
  std::vector<int> predecessor, queue;
};
