//! 2-opt, Or-opt and lns, as in docs/definitions.md.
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
            if let Some(p) = first_arc(d, &s[hot(..i)], first, from_last, gain) {
                s[hot(p + 1..end)].rotate_right(end - i);
                return true;
            }
            if let Some(offset) = first_arc(d, &s[hot(end..)], first, from_last, gain) {
                s[hot(i..=end + offset)].rotate_left(end - i);
                return true;
            }
        }
    }
    false
}

/// The first arc of a path into which the segment goes for less than the gain.
fn first_arc(
    d: &Matrix,
    path: &[u32],
    first: usize,
    from_last: &[i32],
    gain: i32,
) -> Option<usize> {
    let mut from_x = d.row(path[hot(0)] as usize);
    path[hot(1..)].iter().position(|&y| {
        let y = y as usize;
        let cost = from_x[hot(first)] + from_last[hot(y)] - from_x[hot(y)];
        from_x = d.row(y);
        cost < gain
    })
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
        let (mut from_x, cost_before) = (d.row(s[hot(0)] as usize), best_cost);
        for position in 1..s.len() {
            let y = s[hot(position)] as usize;
            let cost = from_x[hot(v)] + from_v[hot(y)] - from_x[hot(y)];
            if cost < best_cost {
                (best_cost, best_position) = (cost, position);
            }
            from_x = d.row(y);
        }
        // Set here, the index takes no register in the inner loop.
        if best_cost < cost_before {
            best_index = index;
        }
    }
    s.insert(best_position, unplanned.remove(best_index));
    best_cost
}
