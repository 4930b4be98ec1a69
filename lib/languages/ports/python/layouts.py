"""Loads a kernel module in one matrix layout.

The kernels are written for nested lists. For the other layouts their syntax tree is rewritten
before it is compiled, so that no layout pays for a call or a test that one written by hand lacks.

    nested         flat             numpy          numba
    d[i][j]        d[i * n + j]     d[i, j]        d[i, j]
    row = d[i]     row = i * n      row = d[i]     row = i
    row[j]         d[row + j]       row[j]         d[row, j]

Numba gets no view of a row, since it would count references to each one.
"""
from __future__ import annotations

import ast
from pathlib import Path
from types import FunctionType, ModuleType
from typing import Any

MATRICES = {"d", "capacity", "flow", "reduced_costs"}


def matrix_name(node: ast.AST) -> str | None:
    """The matrix that `node` takes a row of, if it does."""
    if isinstance(node, ast.Subscript) and isinstance(node.value, ast.Name):
        return node.value.id if node.value.id in MATRICES else None
    return None


class Specialiser(ast.NodeTransformer):
    def __init__(self, layout: str, by_index: bool) -> None:
        self.layout = layout
        self.switches = {"BY_INDEX": by_index, "IS_NESTED": layout == "nested"}
        self.matrix_of_row: dict[str, str] = {}

    def visit_If(self, node: ast.If | ast.IfExp) -> Any:
        switch = self.switches.get(ast.unparse(node.test))
        if switch is None:
            return self.generic_visit(node)
        return node.body if switch else node.orelse

    visit_IfExp = visit_If

    def visit_Assign(self, node: ast.Assign) -> Any:
        matrix = matrix_name(node.value)
        if (self.layout not in ("flat", "numba") or not matrix
                or not isinstance(node.value, ast.Subscript)):
            return self.generic_visit(node)
        row, i = ast.unparse(node.targets[0]), ast.unparse(node.value.slice)
        self.matrix_of_row[row] = matrix
        return ast.parse(f"{row} = ({i}) * n" if self.layout == "flat" else f"{row} = {i}").body[0]

    def visit_Subscript(self, node: ast.Subscript) -> Any:
        matrix = matrix_name(node.value)
        row, j = ast.unparse(node.value), ast.unparse(node.slice)
        if matrix and isinstance(node.value, ast.Subscript) and self.layout != "nested":
            i = ast.unparse(node.value.slice)
            index = f"({i}) * n + ({j})" if self.layout == "flat" else f"{i}, {j}"
        elif row in self.matrix_of_row:
            matrix = self.matrix_of_row[row]
            index = f"{row} + ({j})" if self.layout == "flat" else f"{row}, {j}"
        else:
            return self.generic_visit(node)
        position = ast.parse(index, mode="eval").body
        return ast.Subscript(ast.Name(matrix, ast.Load()), position, node.ctx)


def load_kernels(module: str, layout: str, by_index: bool, entry: str = "") -> dict[str, Any]:
    """The names that a module defines, compiled for `layout`. With `entry`, call only that one."""
    path = Path(__file__).with_name(f"{module}.py")
    tree = Specialiser(layout, by_index).visit(ast.parse(path.read_text()))
    # PyPy takes a module's globals for constants. In a plain dict it would look each one up.
    names = vars(ModuleType(module))
    exec(compile(ast.unparse(ast.fix_missing_locations(tree)), path, "exec"), names)
    if layout == "numba":
        from numba_tools import DEPOT, entry_point, helper
        names["DEPOT"] = DEPOT
        names.update({name: entry_point(f) if entry in ("", name) else helper(f)
                      for name, f in names.items() if isinstance(f, FunctionType)})
    return names


def make_matrix(cells: list[Any], n: int, layout: str) -> Any:
    if layout == "flat":
        return cells
    if layout == "nested":
        return [cells[i * n:(i + 1) * n] for i in range(n)]
    import numpy
    kind = "float64" if isinstance(cells[0], float) else "int32"
    return numpy.array(cells, kind).reshape(n, n)
