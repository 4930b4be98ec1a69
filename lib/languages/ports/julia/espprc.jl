# espprc and espprc-index, as in docs/definitions.md. A store keeps and links the labels.
const RESOURCE_COUNT = 6
const RESOURCE_CAPACITY = 1

struct LabelLimitReached <: Exception end

# A path from the depot, without its links to other labels.
struct LabelState
    vertex::Int
    cost::Float64
    length::Int
    resources::NTuple{RESOURCE_COUNT,Int32}
    visited::Vector{Bool}
end

mutable struct LinkedLabel
    state::LabelState
    predecessor::Union{LinkedLabel,Nothing}
    successors::Vector{LinkedLabel}
    ignore::Bool
end

mutable struct IndexedLabel
    state::LabelState
    predecessor::Int32
    successors::Vector{Int32}
    ignore::Bool
end

struct ReferenceStore end
const IndexStore = Vector{IndexedLabel}
const Store = Union{ReferenceStore,IndexStore}
const Link = Union{LinkedLabel,Int32}

function add!(::ReferenceStore, state::LabelState, from::Union{LinkedLabel,Nothing})::LinkedLabel
    return LinkedLabel(state, from, LinkedLabel[], false)
end

function add!(labels::IndexStore, state::LabelState, from::Union{Int32,Nothing})::Int32
    return length(push!(labels, IndexedLabel(state, something(from, Int32(0)), Int32[], false)))
end

label_at(::ReferenceStore, link::LinkedLabel)::LinkedLabel = link
label_at(labels::IndexStore, link::Int32)::IndexedLabel = @inbounds labels[link]

@inline usage(v::Int, r::Int)::Int32 = ((v - 1) >> (r - 1) & 1) % Int32

@inline function dominates(a::LabelState, b::LabelState)::Bool
    (a.cost > b.cost || a.length > b.length) && return false
    @inbounds for r in 1:RESOURCE_COUNT
        a.resources[r] > b.resources[r] && return false
    end
    @inbounds for v in eachindex(a.visited)
        a.visited[v] && !b.visited[v] && return false
    end
    return true
end

mutable struct Pricing{D<:Grid{Int32},C<:Grid{Float64}}
    d::D
    label_limit::Int
    duals::Vector{Int32}
    reduced_costs::C
    length_limit::Int
end

Pricing(d::Grid{Int32}, limit::Int) = Pricing(d, limit, zeros(Int32, order(d)), zeros_like(d), 0)

function load!(pricing::Pricing, seed::Tour)::Nothing
    d = pricing.d
    fill_entering_arcs!(pricing.duals, d, seed)
    pricing.length_limit = 0
    @inbounds for i in 1:order(d)
        least = typemax(Int32)
        for j in 1:order(d)
            pricing.reduced_costs[i, j] = d[i, j] - pricing.duals[j]
            j != i && (least = min(least, d[i, j]))
        end
        pricing.length_limit += least
    end
end

@inline function can_extend(pricing::Pricing, label::LabelState, v::Int)::Bool
    @inbounds begin
        (v == label.vertex || label.visited[v]) && return false
        for r in 1:RESOURCE_COUNT
            label.resources[r] + usage(v, r) > RESOURCE_CAPACITY && return false
        end
        d = pricing.d
        return label.length + d[label.vertex, v] + d[v, DEPOT] <= pricing.length_limit
    end
end

function extend(pricing::Pricing, label::LabelState, v::Int)::LabelState
    visited = copy(label.visited)
    visited[v] = true
    resources = ntuple(r -> label.resources[r] + usage(v, r), Val(RESOURCE_COUNT))
    cost = label.cost + pricing.reduced_costs[label.vertex, v]
    return LabelState(v, cost, label.length + pricing.d[label.vertex, v], resources, visited)
end

espprc_by_reference(pricing::Pricing, seed::Tour)::Int = espprc!(pricing, seed, ReferenceStore())
espprc_by_index(pricing::Pricing, seed::Tour)::Int = espprc!(pricing, seed, IndexStore())

function espprc!(pricing::Pricing, seed::Tour, labels::Store)::Int
    load!(pricing, seed)
    n = order(pricing.d)
    nothing_used = ntuple(_ -> Int32(0), Val(RESOURCE_COUNT))
    first = add!(labels, LabelState(DEPOT, 0.0, 0, nothing_used, fill(false, n)), nothing)
    lists = [typeof(first)[] for _ in 1:n]
    waiting = fill(false, n)
    queue = Int[DEPOT]
    push!(lists[DEPOT], first)
    label_count = 1

    while !isempty(queue)
        u = popfirst!(queue)
        waiting[u] = false
        for link in lists[u]
            label = label_at(labels, link)
            label.ignore && continue
            for v in 1:n
                can_extend(pricing, label.state, v) || continue
                state = extend(pricing, label.state, v)
                survives!(state, lists[v], labels) || continue
                (label_count += 1) > pricing.label_limit && throw(LabelLimitReached())
                extended = add!(labels, state, link)
                push!(lists[v], extended)
                push!(label.successors, extended)
                if v != DEPOT && !waiting[v]
                    waiting[v] = true
                    push!(queue, v)
                end
            end
            label.ignore = true
        end
    end
    least = 0.0
    for link in lists[DEPOT]
        least = min(least, label_at(labels, link).state.cost)
    end
    return trunc(Int, least)
end

function survives!(label::LabelState, list::Vector{<:Link}, labels::Store)::Bool
    slot = 1
    @inbounds while slot <= length(list)
        old = label_at(labels, list[slot])
        dominates(old.state, label) && return false
        if dominates(label, old.state)
            ignore_successors!(list[slot], labels)
            list[slot] = list[end]
            pop!(list)
        else
            slot += 1
        end
    end
    return true
end

function ignore_successors!(link::Link, labels::Store)::Nothing
    for successor in label_at(labels, link).successors
        label_at(labels, successor).ignore = true
        ignore_successors!(successor, labels)
    end
end
