//! granular and time-windows, as in docs/definitions.md.
use crate::bounds::hot;
use crate::matrix::Matrix;
use crate::split::{Customers, Splitter};

const NEIGHBOURS: usize = 20;

#[derive(Clone, Copy)]
struct Segment {
    duration: i64,
    warp: i64,
    earliest: i64,
    latest: i64,
}

fn join_segments(a: &Segment, travel: i64, b: &Segment) -> Segment {
    let reach = a.duration - a.warp + travel;
    let wait = (b.earliest - reach - a.latest).max(0);
    let late = (a.earliest + reach - b.latest).max(0);
    Segment {
        duration: a.duration + b.duration + travel + wait,
        warp: a.warp + b.warp + late,
        earliest: a.earliest.max(b.earliest - reach) - wait,
        latest: a.latest.min(b.latest - reach) + late,
    }
}

pub fn nearest_customers(d: &Matrix, u: usize, count: usize) -> Vec<u32> {
    let mut others: Vec<u32> = (1..d.n as u32).filter(|&v| v as usize != u).collect();
    others.sort_by_key(|&v| d.at(u, v as usize));
    others[..count.min(others.len())].to_vec()
}

#[derive(Default)]
struct Route {
    stops: Vec<u32>,
    load: i64,
    prefixes: Vec<Segment>,
    suffixes: Vec<Segment>,
    warp: i64,
}

struct Visit {
    vertex: u32,
    demand: i64,
    alone: Segment,
    route: usize,
    position: usize,
    load_so_far: i64,
}

pub struct RouteSearch<'a, const IS_TIMED: bool> {
    matrix: &'a Matrix,
    capacity: i64,
    splitter: Splitter<'a>,
    visits: Vec<Visit>,
    near: Vec<Vec<u32>>,
    routes: Vec<Route>,
}

impl<'a, const IS_TIMED: bool> RouteSearch<'a, IS_TIMED> {
    pub fn new(matrix: &'a Matrix, data: &'a Customers) -> Self {
        let visit = |v: usize| Visit {
            vertex: v as u32,
            demand: data.demands[v],
            alone: Segment {
                duration: data.service[v],
                warp: 0,
                earliest: data.open[v],
                latest: data.close[v],
            },
            route: 0,
            position: 0,
            load_so_far: 0,
        };
        Self {
            matrix,
            capacity: data.capacity,
            splitter: Splitter::new(matrix, data),
            visits: (0..matrix.n).map(visit).collect(),
            near: (0..matrix.n).map(|u| nearest_customers(matrix, u, NEIGHBOURS)).collect(),
            routes: Vec::new(),
        }
    }

    pub fn solve(&mut self, seed: &[u32]) -> i64 {
        let routes = self.splitter.split_into_routes(seed).into_iter();
        self.routes = routes.map(|stops| Route { stops, ..Route::default() }).collect();
        (0..self.routes.len()).for_each(|route| self.renew(route));
        while self.sweep() {}
        let length = |stops: &[u32]| {
            stops.windows(2).map(|arc| self.d(arc[hot(0)], arc[hot(1)])).sum::<i64>()
        };
        self.routes.iter().map(|route| length(&route.stops) + route.warp).sum()
    }

    fn d(&self, from: u32, to: u32) -> i64 {
        i64::from(self.matrix.at(from as usize, to as usize))
    }

    fn renew(&mut self, index: usize) {
        let Route { stops, load, prefixes, suffixes, warp } = &mut self.routes[hot(index)];
        let last = stops.len() - 1;
        *load = 0;
        for (position, &v) in stops[hot(..last)].iter().enumerate().skip(1) {
            let visit = &mut self.visits[hot(v as usize)];
            *load += visit.demand;
            (visit.route, visit.position, visit.load_so_far) = (index, position, *load);
        }
        if !IS_TIMED {
            return;
        }
        let alone = |k: usize| &self.visits[hot(stops[hot(k)] as usize)].alone;
        let arc = |k: usize| {
            i64::from(self.matrix.at(stops[hot(k)] as usize, stops[hot(k + 1)] as usize))
        };
        prefixes.resize(last + 1, *alone(0));
        suffixes.resize(last + 1, *alone(0));
        suffixes[hot(last)] = *alone(0);
        for k in 0..last {
            prefixes[hot(k + 1)] = join_segments(&prefixes[hot(k)], arc(k), alone(k + 1));
        }
        for k in (0..last).rev() {
            suffixes[hot(k)] = join_segments(alone(k), arc(k), &suffixes[hot(k + 1)]);
        }
        *warp = prefixes[hot(last)].warp;
    }

    fn warp_of_two(&self, head: &Route, i: usize, tail: &Route, j: usize) -> i64 {
        join_segments(
            &head.prefixes[hot(i)],
            self.d(head.stops[hot(i)], tail.stops[hot(j)]),
            &tail.suffixes[hot(j)],
        )
        .warp
    }

    fn warp_of_three(&self, route: &Route, i: usize, middle: &Visit, j: usize) -> i64 {
        let start = join_segments(
            &route.prefixes[hot(i)],
            self.d(route.stops[hot(i)], middle.vertex),
            &middle.alone,
        );
        join_segments(&start, self.d(middle.vertex, route.stops[hot(j)]), &route.suffixes[hot(j)])
            .warp
    }

    fn relocate(&mut self, x: u32, y: u32) -> bool {
        let (u, v) = (&self.visits[hot(x as usize)], &self.visits[hot(y as usize)]);
        let (a, i, b, j) =
            (&self.routes[hot(u.route)], u.position, &self.routes[hot(v.route)], v.position);
        if b.load + u.demand > self.capacity {
            return false;
        }
        let d = |from, to| self.d(from, to);
        let (before_x, after_x, after_y) =
            (a.stops[hot(i - 1)], a.stops[hot(i + 1)], b.stops[hot(j + 1)]);
        let mut change = d(before_x, after_x) + d(y, x) + d(x, after_y);
        change -= d(before_x, x) + d(x, after_x) + d(y, after_y);
        if IS_TIMED {
            change += self.warp_of_two(a, i - 1, a, i + 1) + self.warp_of_three(b, j, u, j + 1);
            change -= a.warp + b.warp;
        }
        if change >= 0 {
            return false;
        }
        self.routes[hot(u.route)].stops.remove(i);
        self.routes[hot(v.route)].stops.insert(j + 1, x);
        true
    }

    fn swap(&mut self, x: u32, y: u32) -> bool {
        let (u, v) = (&self.visits[hot(x as usize)], &self.visits[hot(y as usize)]);
        let (a, i, b, j) =
            (&self.routes[hot(u.route)], u.position, &self.routes[hot(v.route)], v.position);
        let shift = v.demand - u.demand;
        if a.load + shift > self.capacity || b.load - shift > self.capacity {
            return false;
        }
        let d = |from, to| self.d(from, to);
        let (before_x, after_x) = (a.stops[hot(i - 1)], a.stops[hot(i + 1)]);
        let (before_y, after_y) = (b.stops[hot(j - 1)], b.stops[hot(j + 1)]);
        let mut change = d(before_x, y) + d(y, after_x) - d(before_x, x) - d(x, after_x);
        change += d(before_y, x) + d(x, after_y) - d(before_y, y) - d(y, after_y);
        if IS_TIMED {
            change += self.warp_of_three(a, i - 1, v, i + 1) - a.warp;
            change += self.warp_of_three(b, j - 1, u, j + 1) - b.warp;
        }
        if change >= 0 {
            return false;
        }
        self.routes[hot(u.route)].stops[hot(i)] = y;
        self.routes[hot(v.route)].stops[hot(j)] = x;
        true
    }

    fn swap_tails(&mut self, x: u32, y: u32) -> bool {
        let (u, v) = (&self.visits[hot(x as usize)], &self.visits[hot(y as usize)]);
        let (a, i, b, j) =
            (&self.routes[hot(u.route)], u.position, &self.routes[hot(v.route)], v.position);
        let shift = u.load_so_far - v.load_so_far;
        if b.load + shift > self.capacity || a.load - shift > self.capacity {
            return false;
        }
        let d = |from, to| self.d(from, to);
        let (after_x, after_y) = (a.stops[hot(i + 1)], b.stops[hot(j + 1)]);
        let mut change = d(x, after_y) + d(y, after_x) - d(x, after_x) - d(y, after_y);
        if IS_TIMED {
            change += self.warp_of_two(a, i, b, j + 1) + self.warp_of_two(b, j, a, i + 1);
            change -= a.warp + b.warp;
        }
        if change >= 0 {
            return false;
        }
        let tail = self.routes[hot(u.route)].stops.split_off(i + 1);
        let other: Vec<u32> = self.routes[hot(v.route)].stops.splice(j + 1.., tail).collect();
        self.routes[hot(u.route)].stops.extend(other);
        true
    }

    fn sweep(&mut self) -> bool {
        let mut has_moved = false;
        for x in 1..self.matrix.n {
            for k in 0..self.near[hot(x)].len() {
                let y = self.near[hot(x)][hot(k)];
                let (a, b) = (self.visits[hot(x)].route, self.visits[hot(y as usize)].route);
                let x = x as u32;
                if a != b && (self.relocate(x, y) || self.swap(x, y) || self.swap_tails(x, y)) {
                    self.renew(a);
                    self.renew(b);
                    has_moved = true;
                }
            }
        }
        has_moved
    }
}
