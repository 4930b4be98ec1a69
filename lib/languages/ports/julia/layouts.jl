# The matrix layouts being compared. Vertices count from 1 here, so the depot is 1.
using Base: @propagate_inbounds

const Tour = Vector{Int32}
const DEPOT = Int32(1)

abstract type Grid{T} end

struct FlatGrid{T} <: Grid{T}
    n::Int
    cells::Vector{T}
end

# Julia stores columns together, so a vertex's arcs out are a column.
struct SquareGrid{T} <: Grid{T}
    cells::Matrix{T}
end

order(d::FlatGrid)::Int = d.n
order(d::SquareGrid)::Int = size(d.cells, 1)

@propagate_inbounds Base.getindex(d::FlatGrid, i::Integer, j::Integer) = d.cells[(i - 1) * d.n + j]
@propagate_inbounds Base.getindex(d::SquareGrid, i::Integer, j::Integer) = d.cells[j, i]
@propagate_inbounds function Base.setindex!(d::FlatGrid, value::Real, i::Integer, j::Integer)
    d.cells[(i - 1) * d.n + j] = value
end
@propagate_inbounds function Base.setindex!(d::SquareGrid, value::Real, i::Integer, j::Integer)
    d.cells[j, i] = value
end

# A scan finds a vertex's row once, and then looks up d[row, j] as it would d[i, j].
struct FlatRow
    start::Int
end

row(d::FlatGrid, i::Integer)::FlatRow = FlatRow((i - 1) * d.n)
@propagate_inbounds row(d::SquareGrid, i::Integer) = view(d.cells, :, i)
@propagate_inbounds Base.getindex(d::FlatGrid, row::FlatRow, j::Integer) = d.cells[row.start + j]
@propagate_inbounds Base.getindex(::SquareGrid, row::SubArray, j::Integer) = row[j]

zeros_like(d::FlatGrid)::FlatGrid{Float64} = FlatGrid(d.n, zeros(length(d.cells)))
zeros_like(d::SquareGrid)::SquareGrid{Float64} = SquareGrid(zeros(size(d.cells)))

# The length of the arc by which the seed tour enters each vertex.
function fill_entering_arcs!(lengths::Vector{Int32}, d::Grid{Int32}, seed::Tour)::Nothing
    for i in 1:order(d)
        lengths[seed[i + 1]] = d[seed[i], seed[i + 1]]
    end
end
