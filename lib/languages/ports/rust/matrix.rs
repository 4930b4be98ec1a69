//! The flat distance matrix.
use crate::bounds::hot;

pub struct Matrix {
    pub n: usize,
    pub cells: Vec<i32>,
}

impl Matrix {
    pub fn row(&self, from: usize) -> &[i32] {
        &self.cells[hot(from * self.n..)][hot(..self.n)]
    }

    pub fn at(&self, from: usize, to: usize) -> i32 {
        self.cells[hot(from * self.n + to)]
    }

    /// The length of the arc by which the seed tour enters each vertex.
    pub fn fill_entering_arcs(&self, seed: &[u32], lengths: &mut [i32]) {
        for (x, y) in arcs(seed) {
            lengths[hot(y)] = self.at(x, y);
        }
    }
}

/// Vertices are stored in 32 bits, as in the other ports, and widened to index with.
pub fn arcs(path: &[u32]) -> impl Iterator<Item = (usize, usize)> + '_ {
    path.windows(2).map(|arc| (arc[hot(0)] as usize, arc[hot(1)] as usize))
}
