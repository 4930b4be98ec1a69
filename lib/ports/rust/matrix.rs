//! The flat distance matrix.

pub struct Matrix {
    pub n: usize,
    pub cells: Vec<i32>,
}

impl Matrix {
    pub fn row(&self, from: usize) -> &[i32] {
        &self.cells[from * self.n..][..self.n]
    }

    pub fn at(&self, from: usize, to: usize) -> i32 {
        self.cells[from * self.n + to]
    }

    /// The length of the arc by which the seed tour enters each vertex.
    pub fn fill_entering_arcs(&self, seed: &[usize], lengths: &mut [i32]) {
        for arc in seed.windows(2) {
            lengths[arc[1]] = self.at(arc[0], arc[1]);
        }
    }
}
