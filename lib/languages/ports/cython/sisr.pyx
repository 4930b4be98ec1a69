# sisr, as in docs/definitions.md. kernels.pyx includes this file.

cdef enum:
    STAGES = 64
    LONGEST_STRING = 10
    NO_ROUTE = -1

cdef struct Route:
    vector[int] stops  # with the depot at both ends
    int64_t load

cdef struct Place:
    int route, position


cdef inline int size_of(const Route* route) noexcept:
    return <int>route.stops.size() - 2


@cython.final
cdef class Sisr:
    cdef const int[:, ::1] d
    cdef int n
    cdef int64_t capacity, start_temperature
    cdef uint32_t state
    cdef vector[int64_t] demands
    cdef vector[vector[int]] near
    cdef vector[Route] current, working, best
    cdef vector[int] route_of, removed, touched
    cdef vector[char] is_touched

    def __init__(self, const int[:, ::1] d, int64_t capacity, list demands, list near,
                 int64_t temperature):
        self.d, self.n, self.capacity = d, d.shape[0], capacity
        self.demands, self.near, self.start_temperature = demands, near, temperature
        self.is_touched.resize(self.n)

    def search(self, const int[::1] seed, int stage_length) -> tuple:
        """Gives the checksum and the least cost."""
        self.reseed(&seed[0])
        cdef int64_t cost = self.start(&seed[0])
        cdef int64_t least_cost = cost, checksum = 0, temperature = self.start_temperature
        self.best = self.current
        for _ in range(STAGES):
            for _ in range(stage_length):
                self.ruin()
                self.order_removed()
                self.recreate()
                cost += self.settle(temperature)
                if cost < least_cost:
                    least_cost = cost
                    self.best = self.current
            checksum += cost
            temperature = temperature * 13 // 14
        return checksum + least_cost, least_cost

    cdef inline uint32_t step(self) noexcept:
        self.state ^= self.state << 13
        self.state ^= self.state >> 17
        self.state ^= self.state << 5
        return self.state

    cdef inline int below(self, uint32_t limit) noexcept:
        return (self.step() >> 1) % limit

    cdef void reseed(self, const int* seed) noexcept:
        cdef int i
        self.state = 2463534242U
        for i in range(1, self.n):
            self.state = self.step() + <uint32_t>seed[i]
            if self.state == 0:
                self.state = 1

    cdef int add_route(self) noexcept:
        cdef Route route
        route.stops.resize(2)
        route.load = 0
        self.current.push_back(route)
        self.working.push_back(route)
        return <int>self.working.size() - 1

    cdef inline void touch(self, int r) noexcept:
        if not self.is_touched[r]:
            self.touched.push_back(r)
        self.is_touched[r] = True

    cdef inline int64_t cost_of(self, Route* route) noexcept:
        cdef int64_t cost = 0
        cdef size_t k
        if size_of(route) == 0:
            return 0
        for k in range(1, route.stops.size()):
            cost += self.d[route.stops[k - 1], route.stops[k]]
        return cost

    cdef int64_t start(self, const int* seed) noexcept:
        cdef int64_t cost = 0
        cdef int i, r, c
        cdef Route* route
        self.current.clear()
        self.working.clear()
        self.best.clear()
        self.route_of.assign(<size_t>self.n, <int>NO_ROUTE)
        for i in range(1, self.n):
            if self.route_of[seed[i]] != NO_ROUTE:
                continue
            r = self.add_route()
            route = &self.current[r]
            for c in self.near[seed[i]]:
                if self.route_of[c] == NO_ROUTE and route.load + self.demands[c] <= self.capacity:
                    route.stops.insert(route.stops.end() - 1, c)
                    route.load += self.demands[c]
                    self.route_of[c] = r
            self.working[r] = route[0]
            cost += self.cost_of(route)
        return cost

    cdef void cut(self, Route* route, int position, int count) noexcept:
        cdef int k
        for k in range(position, position + count):
            self.removed.push_back(route.stops[k])
            route.load -= self.demands[route.stops[k]]
        route.stops.erase(route.stops.begin() + position, route.stops.begin() + position + count)

    cdef void remove_string(self, Route* route, int c, int longest) noexcept:
        cdef int size = size_of(route), at = 1, keep = 0
        while route.stops[at] != c:
            at += 1
        cdef int take = 1 + self.below(min(size, longest))
        if 1 < take < size and self.below(2) == 0:
            keep = 1
            while take + keep < size and self.below(100) > 0:
                keep += 1
        cdef int span = take + keep
        cdef int low = max(1, at - span + 1), high = min(at, size - span + 1)
        cdef int position = low + self.below(high - low + 1)
        cdef int head = 1 + self.below(take - 1) if keep > 0 else take
        self.cut(route, position, head)
        if keep > 0:
            self.cut(route, position + keep, take - head)

    cdef void ruin(self) noexcept:
        cdef int used = 0, r, c
        for r in range(<int>self.current.size()):
            used += size_of(&self.current[r]) > 0
        cdef int longest = min(<int>LONGEST_STRING, (self.n - 1) // used)
        cdef size_t strings = 1 + self.below(39 - longest) // (longest + 1)
        cdef int centre = 1 + self.below(self.n - 1)
        for c in self.near[centre]:
            r = self.route_of[c]
            if self.is_touched[r]:
                continue
            self.touch(r)
            self.remove_string(&self.working[r], c, longest)
            if self.touched.size() == strings:
                break

    cdef inline int64_t sort_key(self, int rule, int c) noexcept:
        return -self.demands[c] if rule < 8 else -self.d[0, c] if rule < 10 else self.d[0, c]

    cdef void order_removed(self) noexcept:
        cdef int rule = self.below(11), count = self.removed.size(), i, j, c
        cdef int* removed = self.removed.data()
        cdef int64_t key
        if rule < 4:
            for i in range(count - 1, 0, -1):
                j = self.below(i + 1)
                removed[i], removed[j] = removed[j], removed[i]
            return
        for i in range(1, count):
            c, j = removed[i], i
            key = self.sort_key(rule, c)
            while j > 0 and self.sort_key(rule, removed[j - 1]) > key:
                removed[j] = removed[j - 1]
                j -= 1
            removed[j] = c

    cdef Place find_place(self, int c, Place passed) noexcept:
        cdef const int* from_c = &self.d[c, 0]
        cdef const int* from_a
        cdef int64_t most_load = self.capacity - self.demands[c]
        cdef int least = INT_MAX, r, position, b, cost
        cdef Place place = Place(NO_ROUTE, 0)
        cdef Route* route
        for r in range(<int>self.working.size()):
            route = &self.working[r]
            if route.load > most_load or size_of(route) == 0:
                continue
            from_a = &self.d[0, 0]
            for position in range(1, <int>route.stops.size()):
                b = route.stops[position]
                cost = from_a[c] + from_c[b] - from_a[b]
                if cost < least and (r != passed.route or position != passed.position):
                    least, place = cost, Place(r, position)
                from_a = &self.d[b, 0]
        return place

    cdef int empty_route(self) noexcept:
        cdef int r
        for r in range(<int>self.working.size()):
            if size_of(&self.working[r]) == 0:
                return r
        return self.add_route()

    cdef void recreate(self) noexcept:
        cdef int c
        cdef Place place
        cdef Route* route
        for c in self.removed:
            place = self.find_place(c, Place(NO_ROUTE, 0))
            if self.below(100) == 0:
                place = self.find_place(c, place)
            if place.route == NO_ROUTE:
                place = Place(self.empty_route(), 1)
            route = &self.working[place.route]
            route.stops.insert(route.stops.begin() + place.position, c)
            route.load += self.demands[c]
            self.touch(place.route)
        self.removed.clear()

    cdef int64_t allowance(self, int64_t temperature) noexcept:
        cdef int halvings = 0
        while halvings < 16 and self.below(2) == 0:
            halvings += 1
        return temperature * (256 * halvings + self.below(256)) // 65536

    cdef int64_t settle(self, int64_t temperature) noexcept:
        cdef int64_t change = 0
        cdef int r, v
        for r in self.touched:
            change += self.cost_of(&self.working[r]) - self.cost_of(&self.current[r])
        cdef bint is_accepted = change <= self.allowance(temperature)
        for r in self.touched:
            self.is_touched[r] = False
            if is_accepted:
                self.current[r] = self.working[r]
                # The depot gets a route too, which nothing reads.
                for v in self.current[r].stops:
                    self.route_of[v] = r
            else:
                self.working[r] = self.current[r]
        self.touched.clear()
        return change if is_accepted else 0
