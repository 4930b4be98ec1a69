//! A measuring process. It follows BROUTE's protocol of requests.
mod bounds;
mod espprc;
mod matrix;
mod maxflow;
mod route_search;
mod sisr;
mod split;
mod tours;

use route_search::RouteSearch;
use split::{Customers, Splitter};
use std::os::raw::c_long;
use std::time::Instant;
use std::{env, fs, io, process};
use tours::{count_moves, lns, or_opt_once, two_opt_once};

type Fallible = Result<(), Box<dyn std::error::Error>>;

const USAGE_STATUS: i32 = 2;
const REFUSAL_STATUS: i32 = 3;
const CLOCKS_PER_SECOND: f64 = 1e6;

// The standard library has no CPU clock, but it links the C library, which has.
extern "C" {
    fn clock() -> c_long;
}

fn cpu_seconds() -> f64 {
    // SAFETY: clock takes no arguments and touches no memory of ours.
    unsafe { clock() as f64 / CLOCKS_PER_SECOND }
}

fn peak_memory_kib() -> u64 {
    let status = fs::read_to_string("/proc/self/status").unwrap_or_default();
    let mut words = status.split_whitespace().skip_while(|&word| word != "VmHWM:");
    words.nth(1).and_then(|kib| kib.parse().ok()).unwrap_or(0)
}

/// In text, an amount on a `#:` line makes two words.
fn read_words(path: &str) -> io::Result<Vec<i32>> {
    if !path.ends_with(".txt") {
        let word = |b: &[u8]| i32::from_ne_bytes([b[0], b[1], b[2], b[3]]);
        return Ok(fs::read(path)?.chunks(4).map(word).collect());
    }
    let mut words = Vec::new();
    for line in fs::read_to_string(path)?.lines() {
        let has_amounts = line.starts_with("#:");
        let tokens = line.split_whitespace().skip(if has_amounts { 2 } else { 0 });
        for number in tokens.map_while(|token| token.parse::<i64>().ok()) {
            words.extend(has_amounts.then_some((number >> 31) as i32));
            words.push((number & 0x7fff_ffff) as i32);
        }
    }
    Ok(words)
}

fn read_customers(words: &[i32], n: usize) -> Customers {
    let mut amounts = words.chunks(2).map(|pair| (i64::from(pair[0]) << 31) + i64::from(pair[1]));
    let mut take = |count| amounts.by_ref().take(count).collect::<Vec<i64>>();
    Customers {
        capacity: take(1)[0],
        demands: take(n),
        open: take(n),
        close: take(n),
        service: take(n),
    }
}

/// What a request says to the whole solver, and what that adds to the answer.
struct Search {
    stage_length: usize,
    least_costs: i64,
}

fn serve(seeds: &[&[u32]], mut solve: impl FnMut(&[u32]) -> i64) -> Fallible {
    serve_searches(seeds, |seed, _| solve(seed))
}

fn serve_searches(seeds: &[&[u32]], mut solve: impl FnMut(&[u32], &mut Search) -> i64) -> Fallible {
    println!("ready");
    for (index, request) in io::stdin().lines().enumerate() {
        let numbers = request?.split(' ').map(str::parse).collect::<Result<Vec<usize>, _>>()?;
        let (first, count, stage_length) = match numbers[..] {
            [first, count] => (first, count, sisr::STAGE_LENGTH),
            [first, count, stage_length] => (first, count, stage_length),
            _ => return Err("expected FIRST COUNT, or FIRST COUNT R".into()),
        };
        let mut search = Search { stage_length, least_costs: 0 };
        let (wall_start, cpu_start) = (Instant::now(), cpu_seconds());
        let checksum: i64 =
            seeds[first..first + count].iter().map(|seed| solve(seed, &mut search)).sum();
        let (cpu, wall) = (cpu_seconds() - cpu_start, wall_start.elapsed().as_secs_f64());
        let peak = if index == 0 { peak_memory_kib() } else { 0 };
        let least =
            if numbers.len() == 3 { format!(" {}", search.least_costs) } else { String::new() };
        println!("{checksum} {cpu:.6} {wall:.9} {peak}{least}");
    }
    Ok(())
}

fn main() -> Fallible {
    let args: Vec<String> = env::args().collect();
    let label_limit: usize = args[3].parse()?;
    let words = read_words(&args[2])?;
    let n = words[0] as usize;
    let d = matrix::Matrix { n, cells: words[2..2 + n * n].to_vec() };
    let (seed_words, rest) = words[2 + n * n..].split_at(words[1] as usize * (n + 1));
    let vertices: Vec<u32> = seed_words.iter().map(|&v| v as u32).collect();
    let seeds: Vec<&[u32]> = vertices.chunks(n + 1).collect();

    match args[1].as_str() {
        "2-opt" => serve(&seeds, |s| count_moves(s.to_vec(), |t| two_opt_once(&d, t))),
        "Or-opt" => serve(&seeds, |s| count_moves(s.to_vec(), |t| or_opt_once(&d, t))),
        "lns" => serve(&seeds, |s| lns(&d, s.to_vec())),
        "espprc-index" => {
            let mut pricing = espprc::Pricing::new(&d, label_limit);
            serve(&seeds, |s| {
                pricing.espprc(s).unwrap_or_else(|_| {
                    eprintln!("the labels outgrew the memory limit of {label_limit} labels");
                    process::exit(REFUSAL_STATUS)
                })
            })
        }
        "maxflow" => {
            let mut network = maxflow::FlowNetwork::new(&d);
            serve(&seeds, |s| network.maxflow(s))
        }
        "split" => {
            let data = read_customers(rest, n);
            let mut splitter = Splitter::new(&d, &data);
            serve(&seeds, |s| splitter.split_rotations(s))
        }
        "granular" => {
            let data = read_customers(rest, n);
            let mut search = RouteSearch::<false>::new(&d, &data);
            serve(&seeds, |s| search.solve(s))
        }
        "time-windows" => {
            let data = read_customers(rest, n);
            let mut search = RouteSearch::<true>::new(&d, &data);
            serve(&seeds, |s| search.solve(s))
        }
        "sisr" => {
            let data = read_customers(rest, n);
            let mut sisr = sisr::Sisr::new(&d, &data);
            serve_searches(&seeds, |s, search| {
                let result = sisr.search(s, search.stage_length);
                search.least_costs += result.least_cost;
                result.checksum
            })
        }
        other => {
            eprintln!("this program has no benchmark \"{other}\"");
            process::exit(USAGE_STATUS)
        }
    }
}
