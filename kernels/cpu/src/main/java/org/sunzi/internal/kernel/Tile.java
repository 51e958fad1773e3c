package org.sunzi.internal.kernel;

/** The innermost product: a few rows of A times a packed strip of B, summed in registers. */
public interface Tile {
    /** The widest block of C, and a little more so that its rows do not share sets of the cache. */
    int SUMS_STRIDE = 480 + 8;

    /** 576 KB of B. */
    int LARGEST_BLOCK = 288 * 256;

    Family<Tile> FAMILY = new Family<>() {
        private final double[] data = new double[6 * SUMS_STRIDE];

        @Override
        protected Tile scalar() {
            return ScalarTile.INSTANCE;
        }

        @Override
        protected Tile vector() {
            return Vectors.MANY_REGISTERS ? VectorTile.INSTANCE : VectorSquareTile.INSTANCE;
        }

        @Override
        protected void rehearse(Tile tile) {
            for (int i = 0; i < 6; i += tile.rows()) {
                for (int j = 0; j < 48; j += tile.columns()) {
                    tile.multiply(j == 0 ? 13 : 6, data, 0, 64, tile.rows() - Integer.signum(j), data, 0, data, 0);
                }
            }
            tile.pack(data, 0, 64, 2, tile.columns(), data, 0);
        }
    };

    int rows();

    int columns();

    /** How many entries of B stay in the second-level cache of the machines that this tile is for. */
    default int block() {
        return LARGEST_BLOCK;
    }

    /**
     * Writes the exact sums of one whole tile, in rows {@link #SUMS_STRIDE} apart.
     *
     * @param rows how many rows A has here; the last stands in for the missing ones
     * @param b {@code depth} rows of {@link #columns} entries, one after the other
     */
    void multiply(int depth, double[] a, int aAt, int aStride, int rows, double[] b, int bAt, double[] sums, int at);

    /** Copies rows of B of at most {@link #columns} entries into a strip. What lies to their right is never used. */
    default void pack(double[] b, int bAt, int bStride, int depth, int columns, double[] strip, int stripAt) {
        for (int k = 0; k < depth; k++) System.arraycopy(b, bAt + k * bStride, strip, stripAt + k * columns(), columns);
    }
}
