//! A measuring process. It follows the protocol of lib/runners/protocol.ts.
mod espprc;
mod matrix;
mod maxflow;
mod tours;

use std::ffi::c_long;
use std::hint::black_box;
use std::time::Instant;
use std::{env, fs, process};
use tours::{count_moves, lns, or_opt_once, two_opt_once};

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

fn measure(seeds: &[&[usize]], warmup: usize, mut solve: impl FnMut(&[usize]) -> i64) {
    for pass in 0..=warmup {
        let (wall_start, cpu_start) = (Instant::now(), cpu_seconds());
        let checksum: i64 = black_box(seeds.iter().map(|seed| solve(seed)).sum());
        let (cpu, wall) = (cpu_seconds() - cpu_start, wall_start.elapsed().as_secs_f64());
        if pass == warmup {
            println!("{checksum} {cpu:.6} {wall:.9} {}", peak_memory_kib());
        }
    }
}

fn main() -> Result<(), Box<dyn std::error::Error>> {
    let args: Vec<String> = env::args().collect();
    let (warmup, label_limit): (usize, usize) = (args[3].parse()?, args[4].parse()?);
    let words: Vec<i32> = fs::read(&args[2])?
        .chunks(4)
        .map(|b| i32::from_ne_bytes([b[0], b[1], b[2], b[3]]))
        .collect();
    let n = words[0] as usize;
    let d = matrix::Matrix { n, cells: words[2..2 + n * n].to_vec() };
    let vertices: Vec<usize> = words[2 + n * n..].iter().map(|&v| v as usize).collect();
    let seeds: Vec<&[usize]> = vertices.chunks(n + 1).collect();

    match args[1].as_str() {
        "2-opt" => measure(&seeds, warmup, |s| count_moves(s.to_vec(), |t| two_opt_once(&d, t))),
        "Or-opt" => measure(&seeds, warmup, |s| count_moves(s.to_vec(), |t| or_opt_once(&d, t))),
        "lns" => measure(&seeds, warmup, |s| lns(&d, s.to_vec())),
        "espprc-index" => {
            let mut pricing = espprc::Pricing::new(&d, label_limit);
            measure(&seeds, warmup, |s| {
                pricing.espprc(s).unwrap_or_else(|_| {
                    eprintln!("the labels outgrew the memory limit of {label_limit} labels");
                    process::exit(REFUSAL_STATUS)
                })
            })
        }
        "maxflow" => {
            let mut network = maxflow::FlowNetwork::new(&d);
            measure(&seeds, warmup, |s| network.maxflow(s))
        }
        other => return Err(format!("unknown benchmark {other}").into()),
    }
    Ok(())
}
