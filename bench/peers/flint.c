/* Times one FLINT operation on a plain-text matrix: flint OP FILE THREADS [MODULUS].
 * Prints the best of up to three runs, in seconds; reading is not timed. */
#define _GNU_SOURCE
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <time.h>
#include <flint/flint.h>
#include <flint/fmpz.h>
#include <flint/fmpz_mat.h>
#include <flint/fmpz_poly.h>
#include <flint/fmpz_poly_mat.h>
#include <flint/fmpz_poly_factor.h>
#include <flint/nmod_mat.h>
#include <flint/nmod_poly.h>

static double now(void) {
    struct timespec t;
    clock_gettime(CLOCK_MONOTONIC, &t);
    return t.tv_sec + 1e-9 * t.tv_nsec;
}

static void read_polynomial(fmpz_poly_t f, char *s) {
    while (*s) {
        long c = 1, e = 0;
        if (*s != 'x') c = strtol(s, &s, 10);
        if (*s == '*') s++;
        if (*s == 'x') e = strtol(s + 2, &s, 10);
        fmpz_poly_set_coeff_si(f, e, c);
    }
}

int main(int argc, char **argv) {
    const char *op = argv[1];
    FILE *in = fopen(argv[2], "r");
    flint_set_num_threads(atoi(argv[3]));
    ulong p = argc > 4 ? strtoull(argv[4], 0, 10) : 0;
    char *word;
    slong n = 0;
    int c, poly = !strcmp(op, "polydet");
    while ((c = fgetc(in)) != EOF) n += c == '\n';
    rewind(in);
    fmpz_mat_t A, B, b, x;
    fmpz_poly_mat_t P;
    fmpz_t d;
    fmpz_poly_t f;
    nmod_mat_t M, N;
    nmod_poly_t g;
    fmpz_mat_init(A, n, n);
    fmpz_mat_init(B, n, n);
    fmpz_mat_init(b, n, 1);
    fmpz_mat_init(x, n, 1);
    fmpz_poly_mat_init(P, poly ? n : 0, poly ? n : 0);
    fmpz_init(d);
    fmpz_poly_init(f);
    for (slong i = 0; i < n * n && fscanf(in, "%ms", &word) == 1; i++, free(word))
        if (poly)
            read_polynomial(fmpz_poly_mat_entry(P, i / n, i % n), word);
        else
            fmpz_set_str(fmpz_mat_entry(A, i / n, i % n), word, 10);
    for (slong i = 0; i < n; i++) fmpz_set_si(fmpz_mat_entry(b, i, 0), i * 7 % 21 - 10);
    if (p) {
        nmod_mat_init(M, n, n, p);
        nmod_mat_init(N, n, n, p);
        nmod_poly_init(g, p);
        fmpz_mat_get_nmod_mat(M, A);
    }
    double best = 1e99, spent = 0;
    for (int run = 0; run < 3 && spent < 4; run++) {
        double t = now();
        if (p && !strcmp(op, "multiply"))
            nmod_mat_mul(N, M, M);
        else if (p && !strcmp(op, "det"))
            nmod_mat_det(M);
        else if (p && !strcmp(op, "inverse"))
            nmod_mat_inv(N, M);
        else if (p && !strcmp(op, "charpoly"))
            nmod_mat_charpoly(g, M);
        else if (poly)
            fmpz_poly_mat_det(f, P);
        else if (!strcmp(op, "multiply"))
            fmpz_mat_mul(B, A, A);
        else if (!strcmp(op, "det"))
            fmpz_mat_det(d, A);
        else if (!strcmp(op, "inverse"))
            fmpz_mat_inv(B, d, A);
        else if (!strcmp(op, "solve"))
            fmpz_mat_solve(x, d, A, b);
        else if (!strcmp(op, "rank"))
            fmpz_mat_rank(A);
        else if (!strcmp(op, "nullspace"))
            fmpz_mat_nullspace(B, A);
        else if (!strcmp(op, "charpoly"))
            fmpz_mat_charpoly(f, A);
        else if (!strcmp(op, "minpoly"))
            fmpz_mat_minpoly(f, A);
        else
            return 2;
        t = now() - t;
        spent += t;
        if (t < best) best = t;
    }
    printf("%.4f\n", best);
}
