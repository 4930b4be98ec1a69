# Julia has no linter of its own. This runs each kernel with bounds checks and deprecations as errors,
# and fails where the compiler cannot infer a variable's type.
include("../lib/languages/ports/julia/main.jl")

function assert_stable(kernel::Function, arguments::Tuple)::Nothing
    code, _ = code_typed(kernel, typeof(arguments); optimize=false)[1]
    for (name, inferred) in zip(code.slotnames, code.slottypes)
        (inferred === Any || inferred === Core.Box) && error("$kernel cannot infer $name")
    end
    kernel(deepcopy(arguments)...)
    return nothing
end

let n = 9, seed = Int32[1, 5, 2, 8, 3, 9, 4, 7, 6, 1]
    cells = Int32[i * j * 37 % 23 + (i != j) for i in 1:n for j in 1:n]
    data = Customers(4, fill(1, n), fill(0, n), fill(20, n), fill(2, n))
    for d in (FlatGrid(n, cells), SquareGrid(reshape(cells, n, n)))
        pricing, network, search = Pricing(d, 10^6), FlowNetwork(d), RouteSearch(d, data, true)
        maxflow!(network, seed)
        solve!(search, seed)
        sisr = Sisr(d, data)
        search!(sisr, seed, 2)
        route = sisr.working[sisr.route_of[5]]
        pair = (search, search.visits[5], search.visits[6])
        foreach(call -> assert_stable(call[1], call[2:end]), [
            (two_opt_once!, d, seed), (or_opt_once!, d, seed), (lns!, d, seed),
            (insert_cheapest!, d, Int32[1, 2, 1], Int32[3]), (load!, pricing, seed),
            (espprc!, pricing, seed, ReferenceStore()), (espprc!, pricing, seed, IndexStore()),
            (maxflow!, network, seed), (search!, network, 2), (split!, search.splitter, 0),
            (solve!, search, seed), (sweep!, search), (renew!, search, search.visits[5].route),
            (relocate!, pair...), (swap!, pair...), (swap_tails!, pair...),
            (search!, sisr, seed, 2), (start!, sisr, seed), (ruin!, sisr), (order_removed!, sisr),
            (remove_string!, sisr, route, Int32(5), 2), (find_place, sisr, Int32(5), Place(0, 0)),
            (recreate!, sisr), (settle!, sisr, 256), (cost_of, sisr, route), (keep_best!, sisr),
        ])
    end
end
