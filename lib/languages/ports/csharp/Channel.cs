// Requests and answers, as bare bytes. The runtime would compile the console's readers and
// formatters again after some thirty requests, on a thread whose time is charged to the kernel.
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

internal sealed class Channel
{
    // Filled from the end, as digits come.
    private readonly byte[] line = new byte[128];
    private int start;

    // Whether the request goes on after the number that was last read.
    public bool HasMore => line[0] == ' ';

    // The next number of a request, or -1 once the input has ended.
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public int ReadNumber()
    {
        for (int number = 0; Read(0, ref line[0], 1) == 1; number = 10 * number + line[0] - '0')
        {
            if (line[0] < '0') return number;
        }
        return -1;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Answer(long checksum, long cpuMicroseconds, long wallMicroseconds, long? leastCosts)
    {
        start = line.Length;
        if (leastCosts is long least) Prepend(least, "\n");
        Prepend(wallMicroseconds, leastCosts is null ? "e-6 0\n" : "e-6 0 ");
        Prepend(cpuMicroseconds, "e-6 ");
        Prepend(checksum, " ");
        Write(1, ref line[start], line.Length - start);
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Prepend(long number, string suffix)
    {
        for (int i = suffix.Length - 1; i >= 0; i--) line[--start] = (byte)suffix[i];
        long rest = Math.Abs(number);
        do
        {
            line[--start] = (byte)('0' + rest % 10);
            rest /= 10;
        }
        while (rest > 0);
        if (number < 0) line[--start] = (byte)'-';
    }

    [DllImport("libc", EntryPoint = "read")]
    private static extern nint Read(int file, ref byte bytes, nint count);

    [DllImport("libc", EntryPoint = "write")]
    private static extern nint Write(int file, ref byte bytes, nint count);
}
