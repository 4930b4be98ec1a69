# A measuring process. It takes a layout, then follows BROUTE's protocol of requests.
include("layouts.jl")
include("tours.jl")
include("espprc.jl")
include("maxflow.jl")
include("split.jl")
include("route_search.jl")
include("sisr.jl")

const USAGE_STATUS = 2
const REFUSAL_STATUS = 3

# What a request says to the whole solver, and what that adds to the answer.
mutable struct Search
    stage_length::Int
    least_costs::Int
end

cpu_microseconds()::Int = ccall(:clock, Clong, ())

read_binary(path::String)::Vector{Int32} = read!(path, Vector{Int32}(undef, filesize(path) ÷ 4))

# An amount on a `#:` line makes two words.
function read_text(path::String)::Vector{Int32}
    words = Int32[]
    for line in eachline(path)
        has_amounts = startswith(line, "#:")
        for token in split(line)[(has_amounts ? 3 : 1):end]
            number = tryparse(Int, token)
            number === nothing && break
            has_amounts && push!(words, number >> 31)
            push!(words, number & typemax(Int32))
        end
    end
    return words
end

function read_customers(words::Vector{Int32}, n::Int)::Customers
    amounts = [Int(words[i]) << 31 + words[i + 1] for i in 1:2:length(words)]
    column(k::Int) = amounts[2 + k * n:1 + (k + 1) * n]
    return Customers(amounts[1], column(0), column(1), column(2), column(3))
end

function searching(sisr::Sisr, search::Search)::Function
    # It has a name because Julia 1.12 takes over a second to parse a `function` without one.
    function solve(seed::Tour)::Int
        checksum, least_cost = search!(sisr, seed, search.stage_length)
        search.least_costs += least_cost
        return checksum
    end
    return solve
end

function make_solver(
    benchmark::String, d::Grid{Int32}, rest::Vector{Int32}, limit::Int, search::Search,
)::Function
    benchmark == "2-opt" && return seed -> count_moves!(two_opt_once!, d, copy(seed))
    benchmark == "Or-opt" && return seed -> count_moves!(or_opt_once!, d, copy(seed))
    benchmark == "lns" && return seed -> lns!(d, copy(seed))
    benchmark == "espprc" && return Base.Fix1(espprc_by_reference, Pricing(d, limit))
    benchmark == "espprc-index" && return Base.Fix1(espprc_by_index, Pricing(d, limit))
    benchmark == "maxflow" && return Base.Fix1(maxflow!, FlowNetwork(d))
    data() = read_customers(rest, order(d))
    benchmark == "split" && return Base.Fix1(split_rotations!, Splitter(d, data()))
    benchmark == "granular" && return Base.Fix1(solve!, RouteSearch(d, data(), false))
    benchmark == "time-windows" && return Base.Fix1(solve!, RouteSearch(d, data(), true))
    benchmark == "sisr" && return searching(Sisr(d, data()), search)
    println(stderr, "this program has no benchmark \"$benchmark\"")
    exit(USAGE_STATUS)
end

function solve_all(solve::F, seeds::Vector{Tour}, range::UnitRange{Int})::Int where {F}
    checksum = 0
    for seed in range
        checksum += solve(seeds[seed])
    end
    return checksum
end

function serve(seeds::Vector{Tour}, @nospecialize(solve::Function), search::Search)::Nothing
    println("ready")
    flush(stdout)
    while (request = readline()) != ""
        numbers = parse.(Int, split(request))
        first, count = numbers
        search.stage_length, search.least_costs = get(numbers, 3, STAGE_LENGTH), 0
        range = first + 1:first + count
        wall_start, cpu_start = time_ns(), cpu_microseconds()
        # Called late, so that the kernel is compiled within the cold pass, as on other JIT runtimes.
        checksum = Base.invokelatest(solve_all, solve, seeds, range)::Int
        cpu, wall = cpu_microseconds() - cpu_start, Int(time_ns() - wall_start)
        least = length(numbers) == 3 ? " $(search.least_costs)" : ""
        write(stdout, "$checksum $(cpu)e-6 $(wall)e-9 0$least\n")
        flush(stdout)
    end
end

function main(layout::String, benchmark::String, path::String, label_limit::String)::Nothing
    words = Base.invokelatest(endswith(path, ".txt") ? read_text : read_binary, path)::Vector{Int32}
    n, count = Int(words[1]), Int(words[2])
    start, stop = 3 + n * n, 2 + n * n + count * (n + 1)
    cells = words[3:start - 1]
    d = layout == "square" ? SquareGrid(reshape(cells, n, n)) : FlatGrid(n, cells)
    seeds = Tour[words[i:i + n] .+ DEPOT for i in start:n + 1:stop]
    limit, search = parse(Int, label_limit), Search(STAGE_LENGTH, 0)
    solve = Base.invokelatest(make_solver, benchmark, d, words[stop + 1:end], limit, search)
    try
        serve(seeds, solve, search)
    catch failure
        failure isa LabelLimitReached || rethrow()
        println(stderr, "the labels outgrew the memory limit of $label_limit labels")
        exit(REFUSAL_STATUS)
    end
end

isempty(ARGS) || main(ARGS...)
