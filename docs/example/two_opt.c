// 2-opt in C. Reads an instance without comments from standard input, and prints one result row.
#include <stdio.h>
#include <stdlib.h>
#include <time.h>

static int *read_numbers(size_t count) {
  int *numbers = malloc(count * sizeof *numbers);
  for (size_t i = 0; i < count; i++) {
    if (!numbers || scanf("%d", &numbers[i]) != 1) exit(1);
  }
  return numbers;
}

static int improve_once(int n, const int *d, int *s) {
  for (int a = 0; a < n - 2; a++) {
    for (int b = a + 2; b < n; b++) {
      int removed = d[s[a] * n + s[a + 1]] + d[s[b] * n + s[b + 1]];
      int added = d[s[a] * n + s[b]] + d[s[a + 1] * n + s[b + 1]];
      if (removed <= added) continue;
      for (int first = a + 1, last = b; first < last; first++, last--) {
        int vertex = s[first];
        s[first] = s[last];
        s[last] = vertex;
      }
      return 1;
    }
  }
  return 0;
}

int main(int argc, char **argv) {
  int n, seeds;
  if (argc != 2 || scanf("%d %d", &n, &seeds) != 2) return 1;
  int *d = read_numbers(n * n);
  int *tours = read_numbers(seeds * (n + 1));

  long long checksum = 0;
  clock_t start = clock();
  for (int seed = 0; seed < seeds; seed++) {
    while (improve_once(n, d, tours + seed * (n + 1))) checksum++;
  }
  double seconds = (double)(clock() - start) / CLOCKS_PER_SEC;

  printf("example,C,flat,cc,2-opt,%s,%d,%d,%lld,%f\n", argv[1], n, seeds, checksum, seconds);
  free(d);
  free(tours);
}
