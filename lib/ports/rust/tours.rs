//! 2-opt, Or-opt and lns, as in lib/kernels.
use crate::matrix::Matrix;

const MAX_SEGMENT: usize = 3;
const LNS_ITERATIONS: usize = 10;

pub fn count_moves(mut tour: Vec<usize>, improve_once: impl Fn(&mut [usize]) -> bool) -> i64 {
    let mut moves = 0;
    while improve_once(&mut tour) {
        moves += 1;
    }
    moves
}

pub fn two_opt_once(d: &Matrix, s: &mut [usize]) -> bool {
    for a in 0..d.n - 2 {
        let (from_a, from_next) = (d.row(s[a]), d.row(s[a + 1]));
        let arc_a = from_a[s[a + 1]];
        let improves =
            |arc: &[usize]| arc_a + d.at(arc[0], arc[1]) > from_a[arc[0]] + from_next[arc[1]];
        if let Some(offset) = s[a + 2..].windows(2).position(improves) {
            s[a + 1..=a + 2 + offset].reverse();
            return true;
        }
    }
    false
}

pub fn or_opt_once(d: &Matrix, s: &mut [usize]) -> bool {
    for i in 1..d.n {
        let (first, from_before) = (s[i], d.row(s[i - 1]));
        for end in i + 1..=d.n.min(i + MAX_SEGMENT) {
            let from_last = d.row(s[end - 1]);
            let gain = from_before[first] + from_last[s[end]] - from_before[s[end]];
            let improves = |arc: &[usize]| {
                d.at(arc[0], first) + from_last[arc[1]] - d.at(arc[0], arc[1]) < gain
            };
            if let Some(p) = s[..i].windows(2).position(improves) {
                s[p + 1..end].rotate_right(end - i);
                return true;
            }
            if let Some(offset) = s[end..].windows(2).position(improves) {
                s[i..=end + offset].rotate_left(end - i);
                return true;
            }
        }
    }
    false
}

pub fn lns(d: &Matrix, mut tour: Vec<usize>) -> i64 {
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

fn insert_cheapest(d: &Matrix, s: &mut Vec<usize>, unplanned: &mut Vec<usize>) -> i32 {
    let (mut best_cost, mut best_index, mut best_position) = (i32::MAX, 0, 0);
    for (index, &v) in unplanned.iter().enumerate() {
        let from_v = d.row(v);
        for (p, arc) in s.windows(2).enumerate() {
            let cost = d.at(arc[0], v) + from_v[arc[1]] - d.at(arc[0], arc[1]);
            if cost < best_cost {
                (best_cost, best_index, best_position) = (cost, index, p + 1);
            }
        }
    }
    s.insert(best_position, unplanned.remove(best_index));
    best_cost
}
