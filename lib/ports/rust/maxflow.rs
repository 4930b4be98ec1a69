//! maxflow, as in lib/kernels.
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
                let is_open = distance > self.thresholds[j];
                capacities[j] = if is_open { f64::from(distance) / 1000.0 } else { 0.0 };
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
        let (predecessor, queue) = (&mut self.predecessor[..n], &mut self.queue[..n]);
        predecessor.fill(UNREACHED);
        (predecessor[0], queue[0]) = (0, 0);
        let (mut head, mut tail) = (0, 1);
        while head < tail {
            let u = queue[head] as usize;
            head += 1;
            let (capacity, flow) = (&self.capacity[u * n..][..n], &self.flow[u * n..][..n]);
            for (j, from) in predecessor.iter_mut().enumerate().skip(1) {
                if *from == UNREACHED && capacity[j] > flow[j] {
                    *from = u as u32;
                    queue[tail] = j as u32;
                    tail += 1;
                }
            }
        }
        predecessor[sink] != UNREACHED
    }

    fn augment(&mut self, sink: usize) -> f64 {
        let (n, predecessor) = (self.d.n, &self.predecessor);
        let path = || {
            std::iter::successors(Some(sink), |&j| Some(predecessor[j] as usize))
                .take_while(|&j| j != 0)
                .map(|j| predecessor[j] as usize * n + j)
        };
        let added = path().map(|arc| self.capacity[arc] - self.flow[arc]).fold(f64::MAX, f64::min);
        for arc in path() {
            self.flow[arc] += added;
        }
        added
    }
}
