/* The loop that a FLINT user would write over a file of small matrices: flint_batch charpoly FILE.g6, or det
 * FILE.jsonl. Prints the seconds that reading, computing and writing took, on one thread. */
#define _GNU_SOURCE
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <time.h>
#include <flint/flint.h>
#include <flint/fmpz.h>
#include <flint/fmpz_mat.h>
#include <flint/fmpz_poly.h>

static double now(void) {
    struct timespec t;
    clock_gettime(CLOCK_MONOTONIC, &t);
    return t.tv_sec + 1e-9 * t.tv_nsec;
}

static void read_graph(fmpz_mat_t a, const char *line) {
    int n = line[0] - 63, k = 0;
    fmpz_mat_init(a, n, n);
    for (int j = 1; j < n; j++)
        for (int i = 0; i < j; i++, k++)
            if ((line[1 + k / 6] - 63) >> (5 - k % 6) & 1)
                fmpz_one(fmpz_mat_entry(a, i, j)), fmpz_one(fmpz_mat_entry(a, j, i));
}

static void read_rows(fmpz_mat_t a, char *line) {
    int n = -1;
    for (char *s = line; *s; s++) n += *s == '[';
    fmpz_mat_init(a, n, n);
    for (int k = 0; k < n * n; k++)
        fmpz_set_si(fmpz_mat_entry(a, k / n, k % n), strtol(line + strspn(line, "[], "), &line, 10));
}

int main(int argc, char **argv) {
    double start = now();
    FILE *in = fopen(argv[2], "r"), *out = fopen("/dev/null", "w");
    char *line = 0;
    size_t room;
    int graphs = !strcmp(argv[1], "charpoly");
    fmpz_mat_t a;
    fmpz_poly_t f;
    fmpz_t d;
    fmpz_poly_init(f);
    fmpz_init(d);
    for (; getline(&line, &room, in) > 0; fputc('\n', out), fmpz_mat_clear(a))
        if (graphs)
            read_graph(a, line), fmpz_mat_charpoly(f, a), fmpz_poly_fprint(out, f);
        else
            read_rows(a, line), fmpz_mat_det(d, a), fmpz_fprint(out, d);
    printf("%.4f\n", now() - start);
}
