//! espprc-index, as in docs/definitions.md. Safe Rust has no plain references between labels.
use crate::bounds::hot;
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
        let old = &labels[hot(list[hot(slot)] as usize)];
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
    for k in 0..labels[hot(index)].successors.len() {
        let successor = labels[hot(index)].successors[hot(k)] as usize;
        labels[hot(successor)].ignore = true;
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
            waiting[hot(u)] = false;
            for slot in 0..lists[hot(u)].len() {
                let index = lists[hot(u)][hot(slot)] as usize;
                if labels[hot(index)].ignore {
                    continue;
                }
                for v in 0..n {
                    if !self.can_extend(&labels[hot(index)], v) {
                        continue;
                    }
                    let extended = self.extend(&labels[hot(index)], v, index);
                    if !survives(&extended, &mut lists[hot(v)], &mut labels) {
                        continue;
                    }
                    let added = labels.len();
                    if added >= self.label_limit {
                        return Err(LabelLimitReached);
                    }
                    labels.push(extended);
                    lists[hot(v)].push(added as u32);
                    labels[hot(index)].successors.push(added as u32);
                    if v != 0 && !waiting[hot(v)] {
                        waiting[hot(v)] = true;
                        queue.push_back(v);
                    }
                }
                labels[hot(index)].ignore = true;
            }
        }
        Ok(lists[0].iter().map(|&index| labels[hot(index as usize)].cost).fold(0.0, f64::min)
            as i64)
    }

    fn load(&mut self, seed: &[u32]) {
        self.d.fill_entering_arcs(seed, &mut self.duals);
        self.length_limit = 0;
        for (i, costs) in self.reduced_costs.chunks_mut(self.d.n).enumerate() {
            let mut least = i32::MAX;
            for (j, &distance) in self.d.row(i).iter().enumerate() {
                costs[hot(j)] = f64::from(distance - self.duals[hot(j)]);
                if j != i {
                    least = least.min(distance);
                }
            }
            self.length_limit += i64::from(least);
        }
    }

    fn can_extend(&self, label: &Label, v: usize) -> bool {
        v != label.vertex
            && !label.visited[hot(v)]
            && (0..RESOURCE_COUNT).all(|r| label.resources[r] + units(v, r) <= RESOURCE_CAPACITY)
            && label.length + i64::from(self.d.at(label.vertex, v) + self.d.at(v, 0))
                <= self.length_limit
    }

    fn extend(&self, label: &Label, v: usize, predecessor: usize) -> Label {
        let mut visited = label.visited.clone();
        visited[hot(v)] = true;
        Label {
            vertex: v,
            cost: label.cost + self.reduced_costs[hot(label.vertex * self.d.n + v)],
            length: label.length + i64::from(self.d.at(label.vertex, v)),
            visited,
            resources: std::array::from_fn(|r| label.resources[r] + units(v, r)),
            _predecessor: Some(predecessor as u32),
            successors: Vec::new(),
            ignore: false,
        }
    }
}
