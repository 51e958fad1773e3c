package org.sunzi.internal.kernel;

import java.util.List;

class PackedProductTest extends ProductContract {
    @Override
    protected List<Kernels> backends() {
        return List.of(CpuKernels.values());
    }
}
