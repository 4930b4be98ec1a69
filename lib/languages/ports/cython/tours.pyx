# 2-opt, Or-opt and lns, as in docs/definitions.md. kernels.pyx includes this file.

cdef extern from "<algorithm>" namespace "std":
    void reverse(int* first, int* last)
    void rotate(int* first, int* middle, int* last)

cdef enum:
    MAX_SEGMENT = 3
    LNS_ITERATIONS = 10


@cython.final
cdef class Tours:
    cdef const int[:, ::1] d
    cdef int n
    cdef vector[int] tour, unplanned

    def __init__(self, const int[:, ::1] d):
        self.d = d
        self.n = d.shape[0]

    def two_opt(self, const int[::1] seed) -> int:
        cdef int64_t moves = 0
        self.load(&seed[0])
        while self.two_opt_once(self.tour.data()):
            moves += 1
        return moves

    def or_opt(self, const int[::1] seed) -> int:
        cdef int64_t moves = 0
        self.load(&seed[0])
        while self.or_opt_once(self.tour.data()):
            moves += 1
        return moves

    def lns(self, const int[::1] seed) -> int:
        cdef int64_t total = 0
        cdef int position
        self.load(&seed[0])
        for _ in range(LNS_ITERATIONS):
            for position in range(1, self.n // 2 + 1):
                self.unplanned.push_back(self.tour[position])
                self.tour.erase(self.tour.begin() + position)
            while not self.unplanned.empty():
                total += self.insert_cheapest()
        return total

    cdef void load(self, const int* seed) noexcept:
        self.tour.assign(seed, seed + self.n + 1)

    cdef bint two_opt_once(self, int* s) noexcept:
        cdef int n = self.n, a, b, x, y, arc_a
        cdef const int* from_a
        cdef const int* from_next
        for a in range(n - 2):
            from_a = &self.d[s[a], 0]
            from_next = &self.d[s[a + 1], 0]
            arc_a = from_a[s[a + 1]]
            x = s[a + 2]
            for b in range(a + 2, n):
                y = s[b + 1]
                if arc_a + self.d[x, y] > from_a[x] + from_next[y]:
                    reverse(s + a + 1, s + b + 1)
                    return True
                x = y
        return False

    cdef bint or_opt_once(self, int* s) noexcept:
        cdef int n = self.n, i, end, gain, p
        cdef const int* from_before
        for i in range(1, n):
            from_before = &self.d[s[i - 1], 0]
            for end in range(i + 1, min(i + MAX_SEGMENT, n) + 1):
                gain = from_before[s[i]] + self.d[s[end - 1], s[end]] - from_before[s[end]]
                p = self.first_arc(s, 0, i - 1, s[i], s[end - 1], gain)
                if p >= 0:
                    rotate(s + p + 1, s + i, s + end)
                    return True
                p = self.first_arc(s, end, n, s[i], s[end - 1], gain)
                if p >= 0:
                    rotate(s + i, s + end, s + p + 1)
                    return True
        return False

    cdef inline int first_arc(self, const int* s, int start, int stop, int first, int last,
                              int gain) noexcept:
        """The first position at which the segment costs less than `gain`, or -1."""
        cdef const int* from_last = &self.d[last, 0]
        cdef const int* from_x = &self.d[s[start], 0]
        cdef int p, y
        for p in range(start, stop):
            y = s[p + 1]
            if from_x[first] + from_last[y] - from_x[y] < gain:
                return p
            from_x = &self.d[y, 0]
        return -1

    cdef int insert_cheapest(self) noexcept:
        cdef int best_cost = INT_MAX, cost, v, y
        cdef size_t best_index = 0, best_position = 0, index, position
        cdef const int* from_v
        cdef const int* from_x
        for index in range(self.unplanned.size()):
            v = self.unplanned[index]
            from_v = &self.d[v, 0]
            from_x = &self.d[self.tour[0], 0]
            for position in range(1, self.tour.size()):
                y = self.tour[position]
                cost = from_x[v] + from_v[y] - from_x[y]
                if cost < best_cost:
                    best_cost, best_index, best_position = cost, index, position
                from_x = &self.d[y, 0]
        self.tour.insert(self.tour.begin() + best_position, self.unplanned[best_index])
        self.unplanned.erase(self.unplanned.begin() + best_index)
        return best_cost
