# granular and time-windows, as in docs/definitions.md.
const NEIGHBOURS = 20

struct Segment
    duration::Int
    warp::Int
    earliest::Int
    latest::Int
end

@inline function join_segments(a::Segment, travel::Int, b::Segment)::Segment
    reach = a.duration - a.warp + travel
    wait = max(0, b.earliest - reach - a.latest)
    late = max(0, a.earliest + reach - b.latest)
    return Segment(
        a.duration + b.duration + travel + wait,
        a.warp + b.warp + late,
        max(a.earliest, b.earliest - reach) - wait,
        min(a.latest, b.latest - reach) + late,
    )
end

mutable struct Route
    stops::Tour
    load::Int
    prefixes::Vector{Segment}
    suffixes::Vector{Segment}
    warp::Int
end

Route(stops::Tour) = Route(stops, 0, Segment[], Segment[], 0)

mutable struct Visit
    vertex::Int32
    demand::Int
    alone::Segment
    route::Route
    position::Int
    load_so_far::Int
end

struct RouteSearch{D<:Grid{Int32}}
    matrix::D
    capacity::Int
    is_timed::Bool
    splitter::Splitter{D}
    visits::Vector{Visit}
    near::Vector{Tour}
end

function RouteSearch(d::Grid{Int32}, data::Customers, is_timed::Bool)::RouteSearch
    alone(v::Int) = Segment(data.service[v], 0, data.open[v], data.close[v])
    visits = Visit[Visit(v, data.demands[v], alone(v), Route(Tour()), 0, 0) for v in 1:order(d)]
    near = Tour[nearest_customers(d, u, NEIGHBOURS) for u in 1:order(d)]
    return RouteSearch(d, data.capacity, is_timed, Splitter(d, data), visits, near)
end

# A key is a distance above a vertex, so that a tie goes to the lower index.
function nearest_customers(d::Grid{Int32}, u::Int, count::Int)::Tour
    keys = sort!(Int[Int(d[u, v]) << 32 | v for v in 2:order(d) if v != u])
    return Int32[keys[k] % Int32 for k in 1:min(count, length(keys))]
end

@inline arc(s::RouteSearch, from::Int32, to::Int32)::Int = @inbounds s.matrix[from, to]

function solve!(s::RouteSearch, seed::Tour)::Int
    routes = Route[Route(stops) for stops in split_into_routes!(s.splitter, seed)]
    foreach(route -> renew!(s, route), routes)
    while sweep!(s) end
    cost = 0
    for route in routes
        cost += route.warp
        for k in 2:length(route.stops)
            cost += arc(s, route.stops[k - 1], route.stops[k])
        end
    end
    return cost
end

function renew!(s::RouteSearch, route::Route)::Nothing
    stops, visits, last = route.stops, s.visits, length(route.stops)
    route.load = 0
    @inbounds for position in 2:last - 1
        visit = visits[stops[position]]
        route.load += visit.demand
        visit.route, visit.position, visit.load_so_far = route, position, route.load
    end
    s.is_timed || return nothing
    prefixes, suffixes = resize!(route.prefixes, last), resize!(route.suffixes, last)
    prefixes[1] = suffixes[last] = visits[DEPOT].alone
    @inbounds for k in 2:last
        v = stops[k]
        prefixes[k] = join_segments(prefixes[k - 1], arc(s, stops[k - 1], v), visits[v].alone)
    end
    @inbounds for k in last - 1:-1:1
        v = stops[k]
        suffixes[k] = join_segments(visits[v].alone, arc(s, v, stops[k + 1]), suffixes[k + 1])
    end
    route.warp = prefixes[last].warp
    return nothing
end

@inline function warp_of_two(s::RouteSearch, head::Route, i::Int, tail::Route, j::Int)::Int
    @inbounds travel = arc(s, head.stops[i], tail.stops[j])
    return @inbounds join_segments(head.prefixes[i], travel, tail.suffixes[j]).warp
end

@inline function warp_of_three(s::RouteSearch, route::Route, i::Int, middle::Visit, j::Int)::Int
    v = middle.vertex
    @inbounds start = join_segments(route.prefixes[i], arc(s, route.stops[i], v), middle.alone)
    return @inbounds join_segments(start, arc(s, v, route.stops[j]), route.suffixes[j]).warp
end

# Julia would not inline the three moves by itself, and a call costs more than most moves do.
@inline function relocate!(s::RouteSearch, u::Visit, v::Visit)::Bool
    a, i, x, b, j, y = u.route, u.position, u.vertex, v.route, v.position, v.vertex
    b.load + u.demand > s.capacity && return false
    @inbounds before_x, after_x, after_y = a.stops[i - 1], a.stops[i + 1], b.stops[j + 1]
    change = arc(s, before_x, after_x) + arc(s, y, x) + arc(s, x, after_y)
    change -= arc(s, before_x, x) + arc(s, x, after_x) + arc(s, y, after_y)
    if s.is_timed
        change += warp_of_two(s, a, i - 1, a, i + 1) - a.warp
        change += warp_of_three(s, b, j, u, j + 1) - b.warp
    end
    change >= 0 && return false
    deleteat!(a.stops, i)
    insert!(b.stops, j + 1, x)
    return true
end

@inline function swap!(s::RouteSearch, u::Visit, v::Visit)::Bool
    a, i, x, b, j, y = u.route, u.position, u.vertex, v.route, v.position, v.vertex
    shift = v.demand - u.demand
    (a.load + shift > s.capacity || b.load - shift > s.capacity) && return false
    @inbounds before_x, after_x = a.stops[i - 1], a.stops[i + 1]
    @inbounds before_y, after_y = b.stops[j - 1], b.stops[j + 1]
    change = arc(s, before_x, y) + arc(s, y, after_x) - arc(s, before_x, x) - arc(s, x, after_x)
    change += arc(s, before_y, x) + arc(s, x, after_y) - arc(s, before_y, y) - arc(s, y, after_y)
    if s.is_timed
        change += warp_of_three(s, a, i - 1, v, i + 1) - a.warp
        change += warp_of_three(s, b, j - 1, u, j + 1) - b.warp
    end
    change >= 0 && return false
    a.stops[i], b.stops[j] = y, x
    return true
end

@inline function swap_tails!(s::RouteSearch, u::Visit, v::Visit)::Bool
    a, i, x, b, j, y = u.route, u.position, u.vertex, v.route, v.position, v.vertex
    shift = u.load_so_far - v.load_so_far
    (b.load + shift > s.capacity || a.load - shift > s.capacity) && return false
    @inbounds after_x, after_y = a.stops[i + 1], b.stops[j + 1]
    change = arc(s, x, after_y) + arc(s, y, after_x) - arc(s, x, after_x) - arc(s, y, after_y)
    if s.is_timed
        change += warp_of_two(s, a, i, b, j + 1) + warp_of_two(s, b, j, a, i + 1) - a.warp - b.warp
    end
    change >= 0 && return false
    tail, count = a.stops[i + 1:end], length(b.stops) - j
    copyto!(resize!(a.stops, i + count), i + 1, b.stops, j + 1, count)
    append!(resize!(b.stops, j), tail)
    return true
end

function sweep!(s::RouteSearch)::Bool
    has_moved = false
    @inbounds for x in 2:length(s.visits)
        u = s.visits[x]
        for y in s.near[x]
            v = s.visits[y]
            a, b = u.route, v.route
            if a !== b && (relocate!(s, u, v) || swap!(s, u, v) || swap_tails!(s, u, v))
                renew!(s, a)
                renew!(s, b)
                has_moved = true
            end
        end
    end
    return has_moved
end
