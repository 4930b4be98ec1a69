//! 2-opt, Or-opt and lns, as in lib/kernels.
use crate::bounds::hot;
use crate::matrix::{arcs, Matrix};

const MAX_SEGMENT: usize = 3;
const LNS_ITERATIONS: usize = 10;

pub fn count_moves(mut tour: Vec<u32>, improve_once: impl Fn(&mut [u32]) -> bool) -> i64 {
    let mut moves = 0;
    while improve_once(&mut tour) {
        moves += 1;
    }
    moves
}

pub fn two_opt_once(d: &Matrix, s: &mut [u32]) -> bool {
    for a in 0..d.n - 2 {
        let (from_a, from_next) = (d.row(s[hot(a)] as usize), d.row(s[hot(a + 1)] as usize));
        let arc_a = from_a[hot(s[hot(a + 1)] as usize)];
        let improves =
            |(x, y): (usize, usize)| arc_a + d.at(x, y) > from_a[hot(x)] + from_next[hot(y)];
        let found = arcs(&s[hot(a + 2..)]).position(improves);
        if let Some(offset) = found {
            s[hot(a + 1..=a + 2 + offset)].reverse();
            return true;
        }
    }
    false
}

pub fn or_opt_once(d: &Matrix, s: &mut [u32]) -> bool {
    for i in 1..d.n {
        let (first, from_before) = (s[hot(i)] as usize, d.row(s[hot(i - 1)] as usize));
        for end in i + 1..=d.n.min(i + MAX_SEGMENT) {
            let (from_last, after) = (d.row(s[hot(end - 1)] as usize), s[hot(end)] as usize);
            let gain = from_before[hot(first)] + from_last[hot(after)] - from_before[hot(after)];
            let improves =
                |(x, y): (usize, usize)| d.at(x, first) + from_last[hot(y)] - d.at(x, y) < gain;
            let earlier = arcs(&s[hot(..i)]).position(improves);
            if let Some(p) = earlier {
                s[hot(p + 1..end)].rotate_right(end - i);
                return true;
            }
            let later = arcs(&s[hot(end..)]).position(improves);
            if let Some(offset) = later {
                s[hot(i..=end + offset)].rotate_left(end - i);
                return true;
            }
        }
    }
    false
}

pub fn lns(d: &Matrix, mut tour: Vec<u32>) -> i64 {
    let mut unplanned = Vec::new();
    let mut total = 0;
    for _ in 0..LNS_ITERATIONS {
        for position in 1..=d.n / 2 {
            unplanned.push(tour.remove(position));
        }
        while !unplanned.is_empty() {
            total += i64::from(insert_cheapest(d, &mut tour, &mut unplanned));
        }
    }
    total
}

fn insert_cheapest(d: &Matrix, s: &mut Vec<u32>, unplanned: &mut Vec<u32>) -> i32 {
    let (mut best_cost, mut best_index, mut best_position) = (i32::MAX, 0, 0);
    for (index, &v) in unplanned.iter().enumerate() {
        let (v, from_v) = (v as usize, d.row(v as usize));
        for (p, (x, y)) in arcs(s).enumerate() {
            let cost = d.at(x, v) + from_v[hot(y)] - d.at(x, y);
            if cost < best_cost {
                (best_cost, best_index, best_position) = (cost, index, p + 1);
            }
        }
    }
    s.insert(best_position, unplanned.remove(best_index));
    best_cost
}
