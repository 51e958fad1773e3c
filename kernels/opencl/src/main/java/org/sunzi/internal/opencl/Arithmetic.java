package org.sunzi.internal.opencl;

import java.nio.ByteBuffer;
import java.nio.DoubleBuffer;
import java.nio.LongBuffer;
import org.sunzi.internal.kernel.Panel;

/** What a number is on the device. It has eight bytes either way, and a panel lies there without gaps. */
enum Arithmetic {
    DOUBLES {
        @Override
        void write(Panel from, ByteBuffer to) {
            DoubleBuffer words = to.asDoubleBuffer();
            for (int i = 0; i < from.rows(); i++) words.put(from.data(), from.index(i, 0), from.columns());
        }

        @Override
        void read(ByteBuffer from, Panel to) {
            DoubleBuffer words = from.asDoubleBuffer();
            for (int i = 0; i < to.rows(); i++) words.get(to.data(), to.index(i, 0), to.columns());
        }
    },

    /** For a device whose doubles are slow or missing. */
    INTEGERS {
        @Override
        void write(Panel from, ByteBuffer to) {
            LongBuffer words = to.asLongBuffer();
            for (int i = 0; i < from.rows(); i++) {
                for (int j = 0; j < from.columns(); j++) words.put((long) from.data()[from.index(i, j)]);
            }
        }

        @Override
        void read(ByteBuffer from, Panel to) {
            LongBuffer words = from.asLongBuffer();
            for (int i = 0; i < to.rows(); i++) {
                for (int j = 0; j < to.columns(); j++) to.data()[to.index(i, j)] = (double) words.get();
            }
        }
    };

    abstract void write(Panel from, ByteBuffer to);

    abstract void read(ByteBuffer from, Panel to);
}
