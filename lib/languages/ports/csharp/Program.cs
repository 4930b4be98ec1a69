// A measuring process. It follows BROUTE's protocol of requests.
using System.Diagnostics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

internal static class Program
{
    private const int UsageStatus = 2, RefusalStatus = 3;

    // What a request says to the whole solver, and what that adds to the answer.
    private sealed class Search
    {
        public int StageLength;
        public long LeastCosts;
    }

    private static int Main(string[] args)
    {
        int[] words = ReadWords(args[1]);
        int n = words[0], start = 2 + n * n, end = start + words[1] * (n + 1);
        int[][] seeds = words[start..end].Chunk(n + 1).ToArray();
        try
        {
            var d = new Matrix(n, words[2..start]);
            var search = new Search();
            Func<int[], long>? solve = MakeSolver(args[0], d, words[end..], int.Parse(args[2]), search);
            if (solve is null)
            {
                Console.Error.WriteLine($"this program has no benchmark \"{args[0]}\"");
                return UsageStatus;
            }
            Serve(seeds, solve, search);
            return 0;
        }
        catch (LabelLimitException)
        {
            Console.Error.WriteLine($"the labels outgrew the memory limit of {args[2]} labels");
            return RefusalStatus;
        }
    }

    private static Func<int[], long>? MakeSolver(
        string name, Matrix d, int[] rest, int labelLimit, Search search)
    {
        Pricing? pricing = name.StartsWith("espprc") ? new Pricing(d, labelLimit) : null;
        return name switch
        {
            "2-opt" => seed => Tours.TwoOpt(d, new List<int>(seed)),
            "Or-opt" => seed => Tours.OrOpt(d, new List<int>(seed)),
            "lns" => seed => Tours.Lns(d, new List<int>(seed)),
            "espprc" => seed => Espprc.Solve(pricing!, seed),
            "espprc-index" => seed => EspprcIndex.Solve(pricing!, seed),
            "maxflow" => new FlowNetwork(d).Maxflow,
            "split" => new Splitter(d, ReadCustomers(rest, d.N)).SplitRotations,
            "granular" => new RouteSearch<WithoutWindows>(d, ReadCustomers(rest, d.N)).Solve,
            "time-windows" => new RouteSearch<WithWindows>(d, ReadCustomers(rest, d.N)).Solve,
            "sisr" => Searching(new Sisr(d, ReadCustomers(rest, d.N)), search),
            _ => null,
        };
    }

    private static Func<int[], long> Searching(Sisr sisr, Search search) => seed =>
    {
        (long checksum, long leastCost) = sisr.Search(seed, search.StageLength);
        search.LeastCosts += leastCost;
        return checksum;
    };

    // In text, an amount on a `#:` line makes two words.
    private static int[] ReadWords(string path)
    {
        if (!path.EndsWith(".txt", StringComparison.Ordinal))
        {
            return MemoryMarshal.Cast<byte, int>(File.ReadAllBytes(path).AsSpan()).ToArray();
        }
        var words = new List<int>();
        foreach (string line in File.ReadLines(path))
        {
            bool hasAmounts = line.StartsWith("#:", StringComparison.Ordinal);
            string[] tokens = line.Split((char[]?)null, StringSplitOptions.RemoveEmptyEntries);
            for (int i = hasAmounts ? 2 : 0; i < tokens.Length && long.TryParse(tokens[i], out long number); i++)
            {
                if (hasAmounts) words.Add((int)(number >> 31));
                words.Add((int)(number & int.MaxValue));
            }
        }
        return words.ToArray();
    }

    private static Customers ReadCustomers(int[] words, int n)
    {
        long[] amounts = words.Chunk(2).Select(pair => ((long)pair[0] << 31) + pair[1]).ToArray();
        long[][] columns = amounts[1..].Chunk(n).ToArray();
        return new Customers(amounts[0], columns[0], columns[1], columns[2], columns[3]);
    }

    // Compiled once and for all, so that compiling it again is not charged to a kernel.
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static void Serve(int[][] seeds, Func<int[], long> solve, Search search)
    {
        var channel = new Channel();
        CpuMicroseconds();
        Console.WriteLine("ready");
        for (int first; (first = channel.ReadNumber()) >= 0;)
        {
            int end = first + channel.ReadNumber();
            bool isSearch = channel.HasMore;
            search.StageLength = isSearch ? channel.ReadNumber() : Sisr.StageLength;
            search.LeastCosts = 0;
            long wallStart = Stopwatch.GetTimestamp(), cpuStart = CpuMicroseconds();
            long checksum = 0;
            for (int seed = first; seed < end; seed++) checksum += solve(seeds[seed]);
            long cpu = CpuMicroseconds() - cpuStart;
            long wall = (Stopwatch.GetTimestamp() - wallStart) / (Stopwatch.Frequency / 1_000_000);
            channel.Answer(checksum, cpu, wall, isSearch ? search.LeastCosts : null);
        }
    }

    // Process.TotalProcessorTime steps by 10 ms before .NET 9.
    [DllImport("libc", EntryPoint = "clock")]
    private static extern nint CpuMicroseconds();
}
