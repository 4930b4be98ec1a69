//! maxflow, as in docs/definitions.md.
use crate::bounds::hot;
use crate::matrix::Matrix;

const UNREACHED: u32 = u32::MAX;

pub struct FlowNetwork<'a> {
    d: &'a Matrix,
    capacity: Vec<f64>,
    flow: Vec<f64>,
    thresholds: Vec<i32>,
    predecessor: Vec<u32>,
    queue: Vec<u32>,
}

impl<'a> FlowNetwork<'a> {
    pub fn new(d: &'a Matrix) -> Self {
        Self {
            d,
            capacity: vec![0.0; d.n * d.n],
            flow: vec![0.0; d.n * d.n],
            thresholds: vec![0; d.n],
            predecessor: vec![0; d.n],
            queue: vec![0; d.n],
        }
    }

    pub fn maxflow(&mut self, seed: &[u32]) -> i64 {
        self.d.fill_entering_arcs(seed, &mut self.thresholds);
        for (i, capacities) in self.capacity.chunks_mut(self.d.n).enumerate() {
            for (j, &distance) in self.d.row(i).iter().enumerate() {
                let is_open = distance > self.thresholds[hot(j)];
                capacities[hot(j)] = if is_open { f64::from(distance) / 1000.0 } else { 0.0 };
            }
        }
        let mut total = 0.0;
        for sink in 1..self.d.n {
            self.flow.fill(0.0);
            let mut sink_flow = 0.0;
            while self.search(sink) {
                sink_flow += self.augment(sink);
            }
            total += sink_flow;
        }
        total as i64
    }

    fn search(&mut self, sink: usize) -> bool {
        let n = self.d.n;
        let (predecessor, queue) = (&mut self.predecessor[hot(..n)], &mut self.queue[hot(..n)]);
        predecessor.fill(UNREACHED);
        (predecessor[hot(0)], queue[hot(0)]) = (0, 0);
        let (mut head, mut tail) = (0, 1);
        while head < tail {
            let u = queue[hot(head)] as usize;
            head += 1;
            let (capacity, flow) =
                (&self.capacity[hot(u * n..)][hot(..n)], &self.flow[hot(u * n..)][hot(..n)]);
            for (j, from) in predecessor.iter_mut().enumerate().skip(1) {
                if *from == UNREACHED && capacity[hot(j)] > flow[hot(j)] {
                    *from = u as u32;
                    queue[hot(tail)] = j as u32;
                    tail += 1;
                }
            }
        }
        predecessor[hot(sink)] != UNREACHED
    }

    fn augment(&mut self, sink: usize) -> f64 {
        let (n, predecessor) = (self.d.n, &self.predecessor);
        let path = || {
            std::iter::successors(Some(sink), |&j| Some(predecessor[hot(j)] as usize))
                .take_while(|&j| j != 0)
                .map(|j| predecessor[hot(j)] as usize * n + j)
        };
        let added = path()
            .map(|arc| self.capacity[hot(arc)] - self.flow[hot(arc)])
            .fold(f64::MAX, f64::min);
        for arc in path() {
            self.flow[hot(arc)] += added;
        }
        added
    }
}
