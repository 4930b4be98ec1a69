# sisr, as in docs/definitions.md. A route has customers at the indices 2 to route_size + 1.
const STAGES = 64
const STAGE_LENGTH = 16
const LONGEST_STRING = 10
const OTHERS_NEAR = 63
const TYPICAL_RANK = 10
const NO_ROUTE = 0

mutable struct Xorshift
    state::UInt32
end

@inline function step!(random::Xorshift)::UInt32
    x = random.state
    x ⊻= x << 13
    x ⊻= x >> 17
    return random.state = x ⊻ (x << 5)
end

# The definition numbers the vertices from 0.
function reseed!(random::Xorshift, seed::Tour)::Nothing
    random.state = 2463534242
    for i in 2:length(seed) - 1
        random.state = max(step!(random) + (seed[i] - DEPOT) % UInt32, UInt32(1))
    end
end

@inline below!(random::Xorshift, limit::Int)::Int = (step!(random) >> 1) % (limit % UInt32)

mutable struct LoadedRoute
    stops::Tour
    load::Int
end

LoadedRoute() = LoadedRoute([DEPOT, DEPOT], 0)

@inline route_size(route::LoadedRoute)::Int = length(route.stops) - 2

function copy_from!(route::LoadedRoute, other::LoadedRoute)::Nothing
    copy!(route.stops, other.stops)
    route.load = other.load
    return nothing
end

# Near the front, insert! and deleteat! move the start of the array, and then often reallocate it.
@inline function insert_stop!(stops::Tour, position::Int, c::Int32)::Nothing
    push!(stops, DEPOT)
    @inbounds for k in length(stops) - 1:-1:position + 1
        stops[k] = stops[k - 1]
    end
    @inbounds stops[position] = c
    return nothing
end

@inline function erase_stops!(stops::Tour, position::Int, count::Int)::Nothing
    @inbounds for k in position:length(stops) - count
        stops[k] = stops[k + count]
    end
    resize!(stops, length(stops) - count)
    return nothing
end

struct Place
    route::Int
    position::Int
end

struct Sisr{D<:Grid{Int32}}
    d::D
    capacity::Int
    demands::Vector{Int}
    near::Vector{Tour}
    start_temperature::Int
    random::Xorshift
    current::Vector{LoadedRoute}
    working::Vector{LoadedRoute}
    best::Vector{LoadedRoute}
    route_of::Vector{Int32}
    removed::Tour
    touched::Vector{Int}
    is_touched::Vector{Bool}
end

function Sisr(d::Grid{Int32}, data::Customers)::Sisr
    n = order(d)
    near = Tour[pushfirst!(nearest_customers(d, u, OTHERS_NEAR), u) for u in 1:n]
    total = sum(Int(d[u, near[u][1 + min(TYPICAL_RANK, n - 2)]]) for u in 2:n)
    return Sisr(
        d, data.capacity, data.demands, near, 256 * total ÷ (n - 1), Xorshift(1),
        LoadedRoute[], LoadedRoute[], LoadedRoute[], zeros(Int32, n), Tour(), Int[], fill(false, n),
    )
end

# Gives the checksum and the least cost.
function search!(s::Sisr, seed::Tour, stage_length::Int)::Tuple{Int,Int}
    reseed!(s.random, seed)
    cost = least_cost = start!(s, seed)
    checksum, temperature = 0, s.start_temperature
    keep_best!(s)
    for _ in 1:STAGES
        for _ in 1:stage_length
            ruin!(s)
            order_removed!(s)
            recreate!(s)
            cost += settle!(s, temperature)
            if cost < least_cost
                least_cost = cost
                keep_best!(s)
            end
        end
        checksum += cost
        temperature = temperature * 13 ÷ 14
    end
    return checksum + least_cost, least_cost
end

function add_route!(s::Sisr)::Int
    push!(s.current, LoadedRoute())
    return length(push!(s.working, LoadedRoute()))
end

@inline function touch!(s::Sisr, r::Int)::Nothing
    s.is_touched[r] || push!(s.touched, r)
    s.is_touched[r] = true
    return nothing
end

function cost_of(s::Sisr, route::LoadedRoute)::Int
    route_size(route) == 0 && return 0
    d, stops, cost = s.d, route.stops, 0
    @inbounds for k in 2:length(stops)
        cost += d[stops[k - 1], stops[k]]
    end
    return cost
end

function start!(s::Sisr, seed::Tour)::Int
    foreach(empty!, (s.current, s.working, s.best))
    fill!(s.route_of, NO_ROUTE)
    cost = 0
    for i in 2:order(s.d)
        s.route_of[seed[i]] == NO_ROUTE || continue
        r = add_route!(s)
        route = s.current[r]
        @inbounds for c in s.near[seed[i]]
            (s.route_of[c] == NO_ROUTE && route.load + s.demands[c] <= s.capacity) || continue
            insert_stop!(route.stops, length(route.stops), c)
            route.load += s.demands[c]
            s.route_of[c] = r
        end
        copy_from!(s.working[r], route)
        cost += cost_of(s, route)
    end
    return cost
end

function cut!(s::Sisr, route::LoadedRoute, position::Int, count::Int)::Nothing
    @inbounds for k in position:position + count - 1
        c = route.stops[k]
        push!(s.removed, c)
        route.load -= s.demands[c]
    end
    erase_stops!(route.stops, position, count)
end

function remove_string!(s::Sisr, route::LoadedRoute, c::Int32, longest::Int)::Nothing
    random, size = s.random, route_size(route)
    at = findfirst(==(c), route.stops)::Int
    take, keep = 1 + below!(random, min(size, longest)), 0
    if 1 < take < size && below!(random, 2) == 0
        keep = 1
        while take + keep < size && below!(random, 100) > 0
            keep += 1
        end
    end
    span = take + keep
    low, high = max(2, at - span + 1), min(at, size - span + 2)
    from = low + below!(random, high - low + 1)
    head = keep > 0 ? 1 + below!(random, take - 1) : take
    cut!(s, route, from, head)
    keep > 0 && cut!(s, route, from + keep, take - head)
    return nothing
end

function ruin!(s::Sisr)::Nothing
    n, used = order(s.d), count(route -> route_size(route) > 0, s.current)
    longest = min(LONGEST_STRING, (n - 1) ÷ used)
    strings = 1 + below!(s.random, 39 - longest) ÷ (longest + 1)
    @inbounds for c in s.near[2 + below!(s.random, n - 1)]
        r = Int(s.route_of[c])
        s.is_touched[r] && continue
        touch!(s, r)
        remove_string!(s, s.working[r], c, longest)
        length(s.touched) == strings && break
    end
end

@inline function sort_key(s::Sisr, rule::Int, c::Int32)::Int
    return @inbounds rule < 8 ? -s.demands[c] : rule < 10 ? -Int(s.d[DEPOT, c]) : Int(s.d[DEPOT, c])
end

function order_removed!(s::Sisr)::Nothing
    removed, rule = s.removed, below!(s.random, 11)
    if rule < 4
        @inbounds for i in length(removed):-1:2
            j = 1 + below!(s.random, i)
            removed[i], removed[j] = removed[j], removed[i]
        end
        return nothing
    end
    @inbounds for i in 2:length(removed)
        c, j = removed[i], i
        key = sort_key(s, rule, c)
        while j > 1 && sort_key(s, rule, removed[j - 1]) > key
            removed[j] = removed[j - 1]
            j -= 1
        end
        removed[j] = c
    end
end

function find_place(s::Sisr, c::Int32, passed::Place)::Place
    d, working, most_load = s.d, s.working, s.capacity - s.demands[c]
    least, place = typemax(Int32), Place(NO_ROUTE, 0)
    @inbounds for r in eachindex(working)
        route = working[r]
        (route.load > most_load || route_size(route) == 0) && continue
        stops, row_a = route.stops, row(d, DEPOT)
        for position in 2:length(stops)
            b = stops[position]
            cost = d[row_a, c] + d[c, b] - d[row_a, b]
            if cost < least && (r != passed.route || position != passed.position)
                least, place = cost, Place(r, position)
            end
            row_a = row(d, b)
        end
    end
    return place
end

function empty_route!(s::Sisr)::Int
    r = findfirst(route -> route_size(route) == 0, s.working)
    return r === nothing ? add_route!(s) : r
end

function recreate!(s::Sisr)::Nothing
    @inbounds for c in s.removed
        place = find_place(s, c, Place(NO_ROUTE, 0))
        below!(s.random, 100) == 0 && (place = find_place(s, c, place))
        place.route == NO_ROUTE && (place = Place(empty_route!(s), 2))
        route = s.working[place.route]
        insert_stop!(route.stops, place.position, c)
        route.load += s.demands[c]
        touch!(s, place.route)
    end
    empty!(s.removed)
    return nothing
end

function allowance!(s::Sisr, temperature::Int)::Int
    halvings = 0
    while halvings < 16 && below!(s.random, 2) == 0
        halvings += 1
    end
    return temperature * (256 * halvings + below!(s.random, 256)) ÷ 65536
end

function settle!(s::Sisr, temperature::Int)::Int
    change = 0
    @inbounds for r in s.touched
        change += cost_of(s, s.working[r]) - cost_of(s, s.current[r])
    end
    is_accepted = change <= allowance!(s, temperature)
    @inbounds for r in s.touched
        s.is_touched[r] = false
        current, working = s.current[r], s.working[r]
        if is_accepted
            copy_from!(current, working)
            for k in 2:route_size(current) + 1
                s.route_of[current.stops[k]] = r % Int32
            end
        else
            copy_from!(working, current)
        end
    end
    empty!(s.touched)
    return is_accepted ? change : 0
end

function keep_best!(s::Sisr)::Nothing
    while length(s.best) < length(s.current)
        push!(s.best, LoadedRoute())
    end
    for r in eachindex(s.current)
        copy_from!(s.best[r], s.current[r])
    end
end
