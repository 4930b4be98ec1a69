//! split, as in docs/definitions.md.
use crate::bounds::hot;
use crate::matrix::Matrix;

pub struct Customers {
    pub capacity: i64,
    pub demands: Vec<i64>,
    pub open: Vec<i64>,
    pub close: Vec<i64>,
    pub service: Vec<i64>,
}

pub struct Splitter<'a> {
    d: &'a Matrix,
    data: &'a Customers,
    customers: Vec<u32>,
    potential: Vec<i64>,
    predecessor: Vec<u32>,
}

impl<'a> Splitter<'a> {
    pub fn new(d: &'a Matrix, data: &'a Customers) -> Self {
        let (potential, predecessor) = (vec![0; d.n], vec![0; d.n]);
        Self { d, data, customers: vec![0; 2 * (d.n - 1)], potential, predecessor }
    }

    pub fn split_rotations(&mut self, seed: &[u32]) -> i64 {
        self.load(seed);
        (0..self.d.n - 1).map(|offset| self.split(offset)).sum()
    }

    pub fn split_into_routes(&mut self, seed: &[u32]) -> Vec<Vec<u32>> {
        self.load(seed);
        self.split(0);
        let mut routes = Vec::new();
        let mut j = self.d.n - 1;
        while j > 0 {
            let i = self.predecessor[hot(j)] as usize;
            routes.push([&[0], &self.customers[hot(i..j)], &[0]].concat());
            j = i;
        }
        routes.reverse();
        routes
    }

    fn load(&mut self, seed: &[u32]) {
        let m = self.d.n - 1;
        for (i, &v) in seed[hot(1..=m)].iter().enumerate() {
            (self.customers[hot(i)], self.customers[hot(m + i)]) = (v, v);
        }
    }

    fn split(&mut self, offset: usize) -> i64 {
        let (d, m) = (self.d, self.d.n - 1);
        let customers = &self.customers[hot(offset..)][hot(..m)];
        let (potential, predecessor) =
            (&mut self.potential[hot(..=m)], &mut self.predecessor[hot(..=m)]);
        potential.fill(i64::MAX);
        potential[hot(0)] = 0;
        for i in 0..m {
            let before = potential[hot(i)];
            let (mut load, mut length, mut last) = (0, 0, 0);
            for j in i + 1..m + 1 {
                let v = customers[hot(j - 1)] as usize;
                load += self.data.demands[hot(v)];
                if load > self.data.capacity {
                    break;
                }
                length += i64::from(d.at(last, v));
                let cost = before + length + i64::from(d.at(v, 0));
                if cost < potential[hot(j)] {
                    (potential[hot(j)], predecessor[hot(j)]) = (cost, i as u32);
                }
                last = v;
            }
        }
        potential[hot(m)]
    }
}
