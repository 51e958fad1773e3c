package org.sunzi.internal.opencl;

import java.util.List;
import org.sunzi.internal.kernel.GeometricPointsTest;
import org.sunzi.internal.kernel.Machine;
import org.sunzi.internal.kernel.Workers;

class DeviceEvaluationTest extends GeometricPointsTest {
    @Override
    protected List<Machine> twins() {
        return TestDevices.kernels().stream()
                .map(kernels -> new Machine(kernels, new Workers(2)))
                .toList();
    }
}
