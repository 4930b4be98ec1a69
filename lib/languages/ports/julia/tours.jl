# 2-opt, Or-opt and lns, as in docs/definitions.md.
const MAX_SEGMENT = 3
const LNS_ITERATIONS = 10

function count_moves!(improve_once!::F, d::Grid{Int32}, tour::Tour)::Int where {F}
    moves = 0
    while improve_once!(d, tour)
        moves += 1
    end
    return moves
end

function two_opt_once!(d::Grid{Int32}, s::Tour)::Bool
    n = order(d)
    @inbounds for a in 1:n - 2
        u, next, x = s[a], s[a + 1], s[a + 2]
        arc_a = d[u, next]
        for b in a + 2:n
            y = s[b + 1]
            if arc_a + d[x, y] > d[u, x] + d[next, y]
                reverse!(s, a + 1, b)
                return true
            end
            x = y
        end
    end
    return false
end

function or_opt_once!(d::Grid{Int32}, s::Tour)::Bool
    n = order(d)
    @inbounds for i in 2:n
        before, first = s[i - 1], s[i]
        for stop in i + 1:min(i + MAX_SEGMENT, n + 1)
            last, after = s[stop - 1], s[stop]
            gain = d[before, first] + d[last, after] - d[before, after]
            p = first_arc(d, s, 1:i - 2, first, last, gain)
            p == 0 && (p = first_arc(d, s, stop:n, first, last, gain))
            if p != 0
                move_segment!(s, i, stop, p)
                return true
            end
        end
    end
    return false
end

# The first of some arcs into which the segment goes for less than the gain, or 0.
@inline function first_arc(
    d::Grid{Int32}, s::Tour, arcs::UnitRange{Int}, first::Int32, last::Int32, gain::Int32,
)::Int
    @inbounds row_x = row(d, s[arcs.start])
    @inbounds for p in arcs
        y = s[p + 1]
        d[row_x, first] + d[last, y] - d[row_x, y] < gain && return p
        row_x = row(d, y)
    end
    return 0
end

function move_segment!(s::Tour, i::Int, stop::Int, p::Int)::Nothing
    count = stop - i
    segment = (s[i], s[i + 1], s[min(i + 2, stop)])
    p < i ? copyto!(s, p + 1 + count, s, p + 1, i - p - 1) : copyto!(s, i, s, stop, p + 1 - stop)
    target = p < i ? p : p - count
    for k in 1:count
        s[target + k] = segment[k]
    end
end

function lns!(d::Grid{Int32}, tour::Tour)::Int
    unplanned = Tour()
    total = 0
    for _ in 1:LNS_ITERATIONS
        for position in 2:order(d) ÷ 2 + 1
            push!(unplanned, tour[position])
            deleteat!(tour, position)
        end
        while !isempty(unplanned)
            total += insert_cheapest!(d, tour, unplanned)
        end
    end
    return total
end

function insert_cheapest!(d::Grid{Int32}, s::Tour, unplanned::Tour)::Int32
    best_cost, best_index, best_position = typemax(Int32), 0, 0
    @inbounds for index in eachindex(unplanned)
        v, row_x, cost_before = unplanned[index], row(d, s[1]), best_cost
        for position in 2:length(s)
            y = s[position]
            cost = d[row_x, v] + d[v, y] - d[row_x, y]
            if cost < best_cost
                best_cost, best_position = cost, position
            end
            row_x = row(d, y)
        end
        # Set here, the index takes no register in the inner loop.
        best_cost < cost_before && (best_index = index)
    end
    insert!(s, best_position, unplanned[best_index])
    deleteat!(unplanned, best_index)
    return best_cost
end
