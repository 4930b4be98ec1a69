# maxflow, as in docs/definitions.md.
const UNREACHED = Int32(0)

struct FlowNetwork{D<:Grid{Int32},C<:Grid{Float64}}
    d::D
    capacity::C
    flow::C
    thresholds::Vector{Int32}
    predecessor::Vector{Int32}
    queue::Vector{Int32}
end

function FlowNetwork(d::Grid{Int32})::FlowNetwork
    list() = zeros(Int32, order(d))
    return FlowNetwork(d, zeros_like(d), zeros_like(d), list(), list(), list())
end

function maxflow!(g::FlowNetwork, seed::Tour)::Int
    d, n = g.d, order(g.d)
    fill_entering_arcs!(g.thresholds, d, seed)
    @inbounds for i in 1:n, j in 1:n
        g.capacity[i, j] = d[i, j] > g.thresholds[j] ? d[i, j] / 1000 : 0.0
    end
    total = 0.0
    for sink in 2:n
        fill!(g.flow.cells, 0.0)
        sink_flow = 0.0
        while search!(g, sink)
            sink_flow += augment!(g, sink)
        end
        total += sink_flow
    end
    return trunc(Int, total)
end

function search!(g::FlowNetwork, sink::Int)::Bool
    capacity, flow, predecessor, queue, n = g.capacity, g.flow, g.predecessor, g.queue, order(g.d)
    fill!(predecessor, UNREACHED)
    predecessor[DEPOT] = queue[1] = DEPOT
    head = tail = 1
    @inbounds while head <= tail
        u = queue[head]
        for j in 2:n
            if predecessor[j] == UNREACHED && capacity[u, j] > flow[u, j]
                predecessor[j] = u
                queue[tail += 1] = j % Int32
            end
        end
        head += 1
    end
    return predecessor[sink] != UNREACHED
end

function augment!(g::FlowNetwork, sink::Int)::Float64
    added, j = Inf, sink
    while j != DEPOT
        i = Int(g.predecessor[j])
        added = min(added, g.capacity[i, j] - g.flow[i, j])
        j = i
    end
    j = sink
    while j != DEPOT
        i = Int(g.predecessor[j])
        g.flow[i, j] += added
        j = i
    end
    return added
end
