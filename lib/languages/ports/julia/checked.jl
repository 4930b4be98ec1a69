# Loaded before main.jl, this hides Base's @inbounds, as if the kernels had been written without it.
# The flag --check-bounds=yes would go further, and put checks into Julia's own library as well.
macro inbounds(code::Expr)
    return esc(code)
end
