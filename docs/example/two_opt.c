// 2-opt in C. Reads the instance that is named, and then answers requests for its seeds.
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <time.h>

static int *read_numbers(FILE *file, size_t count) {
  int *numbers = malloc(count * sizeof *numbers);
  for (size_t i = 0; i < count; i++) {
    if (!numbers || fscanf(file, "%d", &numbers[i]) != 1) exit(1);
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
  FILE *file = argc == 2 ? fopen(argv[1], "r") : NULL;
  if (!file || fscanf(file, "%d %d", &n, &seeds) != 2) return 1;
  int *d = read_numbers(file, n * n);
  int *tours = read_numbers(file, seeds * (n + 1));
  int *tour = malloc((n + 1) * sizeof *tour);
  fclose(file);

  // Each line must be flushed, since the next request waits for it.
  setvbuf(stdout, NULL, _IOLBF, 0);
  puts("ready");
  for (int first, count; scanf("%d %d", &first, &count) == 2;) {
    long long checksum = 0;
    clock_t start = clock();
    for (int seed = first; seed < first + count; seed++) {
      memcpy(tour, tours + seed * (n + 1), (n + 1) * sizeof *tour);
      while (improve_once(n, d, tour)) checksum++;
    }
    printf("%lld %f\n", checksum, (double)(clock() - start) / CLOCKS_PER_SEC);
  }
  free(d);
  free(tours);
  free(tour);
}
