package org.sunzi.internal.kernel;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.ServiceLoader;
import java.util.concurrent.atomic.AtomicBoolean;

/** Finds the back ends. */
public final class Backends {
    private static final boolean VECTORS =
            ModuleLayer.boot().findModule("jdk.incubator.vector").isPresent();
    private static final String HOW = "start the JVM with --add-modules jdk.incubator.vector";
    private static final AtomicBoolean TOLD = new AtomicBoolean();

    private Backends() {}

    /** A module of devices, found by {@link ServiceLoader} and loaded only when one is asked for. */
    public interface Devices {
        /** A line for each device, which is empty where there is no runtime. */
        List<String> describe();

        /**
         * Opens the device with this number, counted from 1, or with this text in its name; the best for an empty text.
         *
         * @throws IllegalArgumentException if there is none, or it fails its self-test
         */
        Kernels open(String device);
    }

    public static Kernels automatic() {
        return CpuKernels.AUTOMATIC;
    }

    public static Kernels named(String name) {
        return switch (name) {
            case "automatic" -> CpuKernels.AUTOMATIC;
            case "scalar" -> CpuKernels.SCALAR;
            case "vector" -> {
                if (!VECTORS) throw new IllegalArgumentException("the vector back end cannot run: " + HOW);
                yield CpuKernels.VECTOR;
            }
            case "gpu" -> device("");
            default -> throw new IllegalArgumentException("there is no back end named " + name);
        };
    }

    public static Kernels device(String device) {
        return devices()
                .orElseThrow(
                        () -> new IllegalArgumentException("the gpu back end needs sunzi-opencl on the class path"))
                .open(device);
    }

    public static List<String> available() {
        List<String> names = new ArrayList<>(List.of("scalar"));
        if (VECTORS) names.add("vector");
        if (!describeDevices().isEmpty()) names.add("gpu");
        return names;
    }

    public static List<String> describeDevices() {
        return devices().map(Devices::describe).orElse(List.of());
    }

    private static Optional<Devices> devices() {
        return ServiceLoader.load(Devices.class, Backends.class.getClassLoader())
                .findFirst();
    }

    /** Says once how to get them, if they are missing. */
    public static boolean hasVectors() {
        if (!VECTORS && !TOLD.getAndSet(true)) {
            System.getLogger("org.sunzi")
                    .log(
                            System.Logger.Level.WARNING,
                            "Sunzi runs on scalar loops; for several times the speed, " + HOW);
        }
        return VECTORS;
    }
}
