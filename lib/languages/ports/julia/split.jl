# split, as in docs/definitions.md. Entry j + 1 of each table is about j customers.
struct Customers
    capacity::Int
    demands::Vector{Int}
    open::Vector{Int}
    close::Vector{Int}
    service::Vector{Int}
end

struct Splitter{D<:Grid{Int32}}
    d::D
    data::Customers
    customers::Tour
    potential::Vector{Int}
    predecessor::Vector{Int32}
end

function Splitter(d::Grid{Int32}, data::Customers)::Splitter
    n = order(d)
    return Splitter(d, data, zeros(Int32, 2 * (n - 1)), zeros(Int, n), zeros(Int32, n))
end

function split_rotations!(s::Splitter, seed::Tour)::Int
    load!(s, seed)
    total = 0
    for offset in 0:order(s.d) - 2
        total += split!(s, offset)
    end
    return total
end

function split_into_routes!(s::Splitter, seed::Tour)::Vector{Tour}
    load!(s, seed)
    split!(s, 0)
    routes = Tour[]
    j = order(s.d) - 1
    while j > 0
        i = Int(s.predecessor[j + 1])
        push!(routes, copyto!(fill(DEPOT, j - i + 2), 2, s.customers, i + 1, j - i))
        j = i
    end
    return reverse!(routes)
end

function load!(s::Splitter, seed::Tour)::Nothing
    m = order(s.d) - 1
    copyto!(s.customers, 1, seed, 2, m)
    copyto!(s.customers, m + 1, seed, 2, m)
    return nothing
end

function split!(s::Splitter, offset::Int)::Int
    d, customers, potential, predecessor = s.d, s.customers, s.potential, s.predecessor
    m, capacity, demands = order(d) - 1, s.data.capacity, s.data.demands
    fill!(potential, typemax(Int))
    potential[1] = 0
    @inbounds for i in 0:m - 1
        before, load, distance, last = potential[i + 1], 0, 0, DEPOT
        for j in i + 1:m
            v = customers[offset + j]
            load += demands[v]
            load > capacity && break
            distance += d[last, v]
            cost = before + distance + d[v, DEPOT]
            if cost < potential[j + 1]
                potential[j + 1], predecessor[j + 1] = cost, i % Int32
            end
            last = v
        end
    end
    return potential[m + 1]
end
