// Times one LinBox or FFLAS-FFPACK operation on a plain-text matrix: linbox OP FILE THREADS [MODULUS].
// Prints the best of up to three runs, in seconds. Threads are OpenBLAS's; over Z the defaults are Monte Carlo.
#include <chrono>
#include <fstream>
#include <iostream>
#include <linbox/linbox-config.h>
#include <linbox/matrix/dense-matrix.h>
#include <linbox/ring/polynomial-ring.h>
#include <linbox/solutions/charpoly.h>
#include <linbox/solutions/det.h>
#include <linbox/solutions/minpoly.h>
#include <linbox/solutions/solve.h>
#include <fflas-ffpack/fflas-ffpack.h>
using namespace LinBox;
using Z = Givaro::ZRing<Givaro::Integer>;
extern "C" void openblas_set_num_threads(int);

template <class Job> void report(Job job) {
    double best = 1e99, spent = 0;
    for (int run = 0; run < 3 && spent < 4; run++) {
        auto start = std::chrono::steady_clock::now();
        job();
        double t = std::chrono::duration<double>(std::chrono::steady_clock::now() - start).count();
        spent += t, best = std::min(best, t);
    }
    printf("%.4f\n", best);
}

int main(int argc, char **argv) {
    std::string op = argv[1], word;
    std::ifstream in(argv[2]);
    openblas_set_num_threads(atoi(argv[3]));
    std::vector<Givaro::Integer> e;
    while (in >> word) e.emplace_back(word.c_str());
    size_t n = std::lround(std::sqrt(e.size()));
    if (argc > 4) {
        using F = Givaro::ModularBalanced<double>;
        if (atof(argv[4]) > F::maxCardinality()) return 2;
        F f(atof(argv[4]));
        std::vector<double> a(n * n), c(n * n);
        for (size_t i = 0; i < n * n; i++) f.init(a[i], e[i]);
        double d;
        int nullity;
        if (op == "multiply")
            report([&] {
                FFLAS::fgemm(f, FFLAS::FflasNoTrans, FFLAS::FflasNoTrans, n, n, n, f.one, a.data(), n, a.data(), n,
                             f.zero, c.data(), n);
            });
        else if (op == "det")
            report([&] {
                c = a;
                FFPACK::Det(f, d, n, c.data(), n);
            });
        else if (op == "inverse")
            report([&] {
                c = a;
                FFPACK::Invert(f, n, c.data(), n, nullity);
            });
        else if (op == "charpoly")
            report([&] {
                c = a;
                Givaro::Poly1Dom<F> r(f);
                Givaro::Poly1Dom<F>::Element g(n + 1);
                FFPACK::CharPoly(r, g, n, c.data(), n);
            });
        else
            return 2;
        return 0;
    }
    Z z;
    DenseMatrix<Z> a(z, n, n), c(z, n, n);
    for (size_t i = 0; i < n * n; i++) a.setEntry(i / n, i % n, e[i]);
    Givaro::Integer d;
    DensePolynomial<Z> g(z);
    DenseVector<Z> b(z, n), x(z, n);
    for (size_t i = 0; i < n; i++) b[i] = long(i * 7 % 21) - 10;
    if (op == "det")
        report([&] { det(d, a); });
    else if (op == "charpoly")
        report([&] { charpoly(g, a); });
    else if (op == "minpoly")
        report([&] { minpoly(g, a); });
    else if (op == "solve")
        report([&] { solve(x, d, a, b, Method::Dixon()); });
    else if (op == "multiply")
        report([&] {
            FFLAS::fgemm(z, FFLAS::FflasNoTrans, FFLAS::FflasNoTrans, n, n, n, z.one, a.getPointer(), n, a.getPointer(),
                         n, z.zero, c.getPointer(), n);
        });
    else
        return 2;
}
