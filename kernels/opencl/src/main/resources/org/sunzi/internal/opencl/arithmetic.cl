// Centred residues, as doubles or as 64-bit integers. Modulus 0 reduces nothing. Both forms keep the host's bound: what
// is reduced is below 2^52 in size.

#ifdef DOUBLES

#pragma OPENCL EXTENSION cl_khr_fp64 : enable
#pragma OPENCL FP_CONTRACT OFF

typedef double number;

number reciprocal_of(number p) { return p == 0 ? 0 : 1 / p; }

number multiply_add(number x, number y, number z) { return fma(x, y, z); }

// Modulus.reduce, step for step.
number reduce(number x, number p, number reciprocal) { return fma(0x1.8p52 - fma(x, reciprocal, 0x1.8p52), p, x); }

#else

typedef long number;

number reciprocal_of(number p) { return p == 0 ? 0 : LONG_MAX / p; }

number multiply_add(number x, number y, number z) { return x * y + z; }

// Barrett's quotient is the floor of a number within 2^-10 of x/p, so the rest lies within p/1024 of [0, p].
number reduce(number x, number p, number reciprocal) {
    number rest = x - mul_hi(2 * x, reciprocal) * p;
    return 2 * rest > p ? rest - p : rest;
}

#endif

// The inverse of a unit, between -p and p. Moduli that are divided by are below 2^26.
number invert(number unit, number p) {
    int x = (int) p, y = (int) (unit < 0 ? unit + p : unit), u = 0, v = 1;
    while (y != 0) {
        int q = x / y, rest = x - q * y, w = u - q * v;
        x = y, y = rest, u = v, v = w;
    }
    return u;
}
