package org.sunzi.internal.kernel;

/** The processor's back ends. */
enum CpuKernels implements Kernels {
    SCALAR,
    VECTOR,
    AUTOMATIC;

    @SuppressWarnings("NonFinalStaticField") // what the JIT has compiled is a fact about the process
    static volatile boolean vectorsInUse;

    @Override
    public String label() {
        return this == VECTOR || (this == AUTOMATIC && vectorsInUse) ? "vector" : "scalar";
    }

    @Override
    public void multiply(Modulus p, int depth, Update update, Panel c, Panel a, Panel b, Workers workers) {
        PackedProduct.multiply(this, p, depth, update, c, a, b, workers);
    }

    @Override
    public <T> T loops(Family<T> family, long work) {
        return this == SCALAR ? family.scalar() : this == VECTOR ? family.vector() : family.fastest(work);
    }
}
