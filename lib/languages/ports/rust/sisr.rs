//! sisr, as in docs/definitions.md.
use crate::bounds::hot;
use crate::matrix::{arcs, Matrix};
use crate::route_search::nearest_customers;
use crate::split::Customers;

pub const STAGE_LENGTH: usize = 16;
const STAGES: usize = 64;
const LONGEST_STRING: usize = 10;
const OTHERS_NEAR: usize = 63;
const TYPICAL_RANK: usize = 10;
const NO_ROUTE: u32 = u32::MAX;

struct Xorshift(u32);

impl Xorshift {
    fn reseed(&mut self, seed: &[u32]) {
        self.0 = 2_463_534_242;
        for &c in &seed[hot(1..seed.len() - 1)] {
            self.0 = self.step().wrapping_add(c).max(1);
        }
    }

    fn step(&mut self) -> u32 {
        self.0 ^= self.0 << 13;
        self.0 ^= self.0 >> 17;
        self.0 ^= self.0 << 5;
        self.0
    }

    fn below(&mut self, limit: usize) -> usize {
        ((self.step() >> 1) % limit as u32) as usize
    }
}

struct Route {
    stops: Vec<u32>,
    load: i64,
}

impl Route {
    fn new() -> Self {
        Self { stops: vec![0, 0], load: 0 }
    }

    fn size(&self) -> usize {
        self.stops.len() - 2
    }

    fn copy_from(&mut self, other: &Self) {
        self.stops.clone_from(&other.stops);
        self.load = other.load;
    }
}

#[derive(Clone, Copy, PartialEq)]
struct Place {
    route: usize,
    position: usize,
}

pub struct SearchResult {
    pub checksum: i64,
    pub least_cost: i64,
}

pub struct Sisr<'a> {
    d: &'a Matrix,
    capacity: i64,
    demands: &'a [i64],
    near: Vec<Vec<u32>>,
    start_temperature: i64,
    random: Xorshift,
    current: Vec<Route>,
    working: Vec<Route>,
    best: Vec<Route>,
    route_of: Vec<u32>,
    removed: Vec<u32>,
    touched: Vec<usize>,
    is_touched: Vec<bool>,
}

impl<'a> Sisr<'a> {
    pub fn new(d: &'a Matrix, data: &'a Customers) -> Self {
        let near: Vec<Vec<u32>> = (0..d.n)
            .map(|u| [vec![u as u32], nearest_customers(d, u, OTHERS_NEAR)].concat())
            .collect();
        let rank = TYPICAL_RANK.min(d.n - 2);
        let total: i64 = (1..d.n).map(|u| i64::from(d.at(u, near[u][rank] as usize))).sum();
        Self {
            d,
            capacity: data.capacity,
            demands: &data.demands,
            near,
            start_temperature: 256 * total / (d.n as i64 - 1),
            random: Xorshift(1),
            current: Vec::new(),
            working: Vec::new(),
            best: Vec::new(),
            route_of: vec![NO_ROUTE; d.n],
            removed: Vec::new(),
            touched: Vec::new(),
            is_touched: vec![false; d.n],
        }
    }

    pub fn search(&mut self, seed: &[u32], stage_length: usize) -> SearchResult {
        self.random.reseed(seed);
        let mut cost = self.start(seed);
        let (mut least_cost, mut checksum, mut temperature) = (cost, 0, self.start_temperature);
        self.keep_best();
        for _ in 0..STAGES {
            for _ in 0..stage_length {
                self.ruin();
                self.order_removed();
                self.recreate();
                cost += self.settle(temperature);
                if cost < least_cost {
                    least_cost = cost;
                    self.keep_best();
                }
            }
            checksum += cost;
            temperature = temperature * 13 / 14;
        }
        SearchResult { checksum: checksum + least_cost, least_cost }
    }

    fn add_route(&mut self) -> usize {
        self.current.push(Route::new());
        self.working.push(Route::new());
        self.working.len() - 1
    }

    fn touch(&mut self, r: usize) {
        if !self.is_touched[hot(r)] {
            self.touched.push(r);
        }
        self.is_touched[hot(r)] = true;
    }

    fn cost_of(&self, route: &Route) -> i64 {
        if route.size() == 0 {
            return 0;
        }
        arcs(&route.stops).map(|(a, b)| i64::from(self.d.at(a, b))).sum()
    }

    fn start(&mut self, seed: &[u32]) -> i64 {
        self.current.clear();
        self.working.clear();
        self.best.clear();
        self.route_of.fill(NO_ROUTE);
        let mut cost = 0;
        for &first in &seed[hot(1..self.d.n)] {
            if self.route_of[hot(first as usize)] != NO_ROUTE {
                continue;
            }
            let r = self.add_route();
            let route = &mut self.current[hot(r)];
            for &c in &self.near[hot(first as usize)] {
                let load = route.load + self.demands[hot(c as usize)];
                if self.route_of[hot(c as usize)] == NO_ROUTE && load <= self.capacity {
                    route.stops.insert(route.size() + 1, c);
                    route.load = load;
                    self.route_of[hot(c as usize)] = r as u32;
                }
            }
            self.working[hot(r)].copy_from(route);
            cost += self.cost_of(&self.current[hot(r)]);
        }
        cost
    }

    fn cut(&mut self, r: usize, position: usize, count: usize) {
        let route = &mut self.working[hot(r)];
        for c in route.stops.drain(position..position + count) {
            self.removed.push(c);
            route.load -= self.demands[hot(c as usize)];
        }
    }

    fn remove_string(&mut self, r: usize, c: u32, longest: usize) {
        let (route, random) = (&self.working[hot(r)], &mut self.random);
        let size = route.size();
        let at = route.stops.iter().position(|&stop| stop == c).expect("c is on its route");
        let take = 1 + random.below(size.min(longest));
        let mut keep = 0;
        if take > 1 && take < size && random.below(2) == 0 {
            keep = 1;
            while take + keep < size && random.below(100) > 0 {
                keep += 1;
            }
        }
        let span = take + keep;
        let (low, high) = (at.saturating_sub(span) + 1, at.min(size - span + 1));
        let from = low + random.below(high - low + 1);
        let head = if keep > 0 { 1 + random.below(take - 1) } else { take };
        self.cut(r, from, head);
        if keep > 0 {
            self.cut(r, from + keep, take - head);
        }
    }

    fn ruin(&mut self) {
        let used = self.current.iter().filter(|route| route.size() > 0).count();
        let longest = LONGEST_STRING.min((self.d.n - 1) / used);
        let strings = 1 + self.random.below(39 - longest) / (longest + 1);
        let first = 1 + self.random.below(self.d.n - 1);
        for k in 0..self.near[hot(first)].len() {
            let c = self.near[hot(first)][hot(k)];
            let r = self.route_of[hot(c as usize)] as usize;
            if self.is_touched[hot(r)] {
                continue;
            }
            self.touch(r);
            self.remove_string(r, c, longest);
            if self.touched.len() == strings {
                break;
            }
        }
    }

    fn sort_key(&self, rule: usize, c: u32) -> i64 {
        match rule {
            0..=7 => -self.demands[hot(c as usize)],
            8 | 9 => -i64::from(self.d.at(0, c as usize)),
            _ => i64::from(self.d.at(0, c as usize)),
        }
    }

    fn order_removed(&mut self) {
        let rule = self.random.below(11);
        if rule < 4 {
            for i in (1..self.removed.len()).rev() {
                self.removed.swap(i, self.random.below(i + 1));
            }
            return;
        }
        for i in 1..self.removed.len() {
            let c = self.removed[hot(i)];
            let key = self.sort_key(rule, c);
            let mut j = i;
            while j > 0 && self.sort_key(rule, self.removed[hot(j - 1)]) > key {
                self.removed[hot(j)] = self.removed[hot(j - 1)];
                j -= 1;
            }
            self.removed[hot(j)] = c;
        }
    }

    fn find_place(&self, c: usize, passed: Option<Place>) -> Option<Place> {
        let (from_c, most_load) = (self.d.row(c), self.capacity - self.demands[hot(c)]);
        let (mut least, mut place) = (i32::MAX, None);
        for (r, route) in self.working.iter().enumerate() {
            if route.load > most_load || route.size() == 0 {
                continue;
            }
            let mut a = 0;
            for (k, &b) in route.stops[hot(1..)].iter().enumerate() {
                let b = b as usize;
                let cost = self.d.at(a, c) + from_c[hot(b)] - self.d.at(a, b);
                let here = Some(Place { route: r, position: k + 1 });
                if cost < least && here != passed {
                    (least, place) = (cost, here);
                }
                a = b;
            }
        }
        place
    }

    fn empty_route(&mut self) -> usize {
        self.working.iter().position(|route| route.size() == 0).unwrap_or_else(|| self.add_route())
    }

    fn recreate(&mut self) {
        for i in 0..self.removed.len() {
            let c = self.removed[hot(i)];
            let mut place = self.find_place(c as usize, None);
            if self.random.below(100) == 0 {
                place = self.find_place(c as usize, place);
            }
            let place = place.unwrap_or_else(|| Place { route: self.empty_route(), position: 1 });
            let route = &mut self.working[hot(place.route)];
            route.stops.insert(place.position, c);
            route.load += self.demands[hot(c as usize)];
            self.touch(place.route);
        }
        self.removed.clear();
    }

    fn allowance(&mut self, temperature: i64) -> i64 {
        let mut halvings = 0;
        while halvings < 16 && self.random.below(2) == 0 {
            halvings += 1;
        }
        temperature * (256 * halvings + self.random.below(256) as i64) / 65536
    }

    fn settle(&mut self, temperature: i64) -> i64 {
        let change_of =
            |&r: &usize| self.cost_of(&self.working[hot(r)]) - self.cost_of(&self.current[hot(r)]);
        let change: i64 = self.touched.iter().map(change_of).sum();
        let is_accepted = change <= self.allowance(temperature);
        for r in self.touched.drain(..) {
            self.is_touched[hot(r)] = false;
            let (current, working) = (&mut self.current[hot(r)], &mut self.working[hot(r)]);
            if is_accepted {
                current.copy_from(working);
                for &c in &current.stops[hot(1..=current.size())] {
                    self.route_of[hot(c as usize)] = r as u32;
                }
            } else {
                working.copy_from(current);
            }
        }
        if is_accepted {
            change
        } else {
            0
        }
    }

    fn keep_best(&mut self) {
        self.best.resize_with(self.current.len(), Route::new);
        for (best, current) in self.best.iter_mut().zip(&self.current) {
            best.copy_from(current);
        }
    }
}
