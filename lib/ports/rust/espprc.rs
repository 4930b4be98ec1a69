//! espprc-index, as in lib/kernels. Safe Rust has no plain references between labels.
use crate::matrix::Matrix;
use std::collections::VecDeque;

const RESOURCE_COUNT: usize = 6;
const RESOURCE_CAPACITY: i32 = 1;

pub struct LabelLimitReached;

#[derive(Default)]
struct Label {
    vertex: usize,
    cost: f64,
    length: i64,
    visited: Vec<bool>,
    resources: [i32; RESOURCE_COUNT],
    _predecessor: Option<u32>,
    successors: Vec<u32>,
    ignore: bool,
}

fn units(v: usize, resource: usize) -> i32 {
    ((v >> resource) & 1) as i32
}

fn dominates(a: &Label, b: &Label) -> bool {
    a.cost <= b.cost
        && a.length <= b.length
        && a.resources.iter().zip(&b.resources).all(|(x, y)| x <= y)
        && a.visited.iter().zip(&b.visited).all(|(x, y)| !x || *y)
}

fn survives(label: &Label, list: &mut Vec<u32>, labels: &mut [Label]) -> bool {
    let mut slot = 0;
    while slot < list.len() {
        let old = &labels[list[slot] as usize];
        if dominates(old, label) {
            return false;
        }
        if dominates(label, old) {
            ignore_successors(list.swap_remove(slot) as usize, labels);
        } else {
            slot += 1;
        }
    }
    true
}

fn ignore_successors(index: usize, labels: &mut [Label]) {
    for k in 0..labels[index].successors.len() {
        let successor = labels[index].successors[k] as usize;
        labels[successor].ignore = true;
        ignore_successors(successor, labels);
    }
}

pub struct Pricing<'a> {
    d: &'a Matrix,
    label_limit: usize,
    duals: Vec<i32>,
    reduced_costs: Vec<f64>,
    length_limit: i64,
}

impl<'a> Pricing<'a> {
    pub fn new(d: &'a Matrix, label_limit: usize) -> Self {
        let (duals, reduced_costs) = (vec![0; d.n], vec![0.0; d.n * d.n]);
        Self { d, label_limit, duals, reduced_costs, length_limit: 0 }
    }

    pub fn espprc(&mut self, seed: &[u32]) -> Result<i64, LabelLimitReached> {
        self.load(seed);
        let n = self.d.n;
        let mut labels = vec![Label { visited: vec![false; n], ..Label::default() }];
        let mut lists: Vec<Vec<u32>> = vec![Vec::new(); n];
        let mut waiting = vec![false; n];
        let mut queue = VecDeque::from([0]);
        lists[0].push(0);

        while let Some(u) = queue.pop_front() {
            waiting[u] = false;
            for slot in 0..lists[u].len() {
                let index = lists[u][slot] as usize;
                if labels[index].ignore {
                    continue;
                }
                for v in 0..n {
                    if !self.can_extend(&labels[index], v) {
                        continue;
                    }
                    let extended = self.extend(&labels[index], v, index);
                    if !survives(&extended, &mut lists[v], &mut labels) {
                        continue;
                    }
                    let added = labels.len();
                    if added >= self.label_limit {
                        return Err(LabelLimitReached);
                    }
                    labels.push(extended);
                    lists[v].push(added as u32);
                    labels[index].successors.push(added as u32);
                    if v != 0 && !waiting[v] {
                        waiting[v] = true;
                        queue.push_back(v);
                    }
                }
                labels[index].ignore = true;
            }
        }
        Ok(lists[0].iter().map(|&index| labels[index as usize].cost).fold(0.0, f64::min) as i64)
    }

    fn load(&mut self, seed: &[u32]) {
        self.d.fill_entering_arcs(seed, &mut self.duals);
        self.length_limit = 0;
        for (i, costs) in self.reduced_costs.chunks_mut(self.d.n).enumerate() {
            let mut least = i32::MAX;
            for (j, &distance) in self.d.row(i).iter().enumerate() {
                costs[j] = f64::from(distance - self.duals[j]);
                if j != i {
                    least = least.min(distance);
                }
            }
            self.length_limit += i64::from(least);
        }
    }

    fn can_extend(&self, label: &Label, v: usize) -> bool {
        v != label.vertex
            && !label.visited[v]
            && (0..RESOURCE_COUNT).all(|r| label.resources[r] + units(v, r) <= RESOURCE_CAPACITY)
            && label.length + i64::from(self.d.at(label.vertex, v) + self.d.at(v, 0))
                <= self.length_limit
    }

    fn extend(&self, label: &Label, v: usize, predecessor: usize) -> Label {
        let mut visited = label.visited.clone();
        visited[v] = true;
        Label {
            vertex: v,
            cost: label.cost + self.reduced_costs[label.vertex * self.d.n + v],
            length: label.length + i64::from(self.d.at(label.vertex, v)),
            visited,
            resources: std::array::from_fn(|r| label.resources[r] + units(v, r)),
            _predecessor: Some(predecessor as u32),
            successors: Vec::new(),
            ignore: false,
        }
    }
}
