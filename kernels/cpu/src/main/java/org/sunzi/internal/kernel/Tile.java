package org.sunzi.internal.kernel;

/** The innermost product: a few rows of A times a packed strip of B, summed in registers. */
public interface Tile {
    Family<Tile> FAMILY = new Family<>() {
        private final double[] data = new double[2048];

        @Override
        protected Tile scalar() {
            return ScalarTile.INSTANCE;
        }

        @Override
        protected Tile vector() {
            return VectorTile.INSTANCE;
        }

        @Override
        protected void rehearse(Tile tile) {
            int rows = 6;
            int columns = 17;
            for (int i = 0; i < rows; i += tile.rows()) {
                for (int j = 0; j < columns; j += tile.columns()) {
                    int width = Math.min(tile.columns(), columns - j);
                    tile.multiply(j == 0 ? 61 : 24, data, 0, 64, tile.rows() - j % 3 % 2, data, 0, data);
                    tile.merge(Modulus.EXACT, 1, 1, data, data, 0, 64, tile.rows(), width);
                }
            }
        }
    };

    int rows();

    int columns();

    /**
     * Writes the exact sums of one whole tile, row by row.
     *
     * @param rows how many rows A has here; the last stands in for the missing ones
     * @param b {@code depth} rows of {@link #columns} entries, one after the other
     */
    void multiply(int depth, double[] a, int aAt, int aStride, int rows, double[] b, int bAt, double[] sums);

    /** C ← keep·C + sign·sums mod p, on a corner of the tile. */
    void merge(
            Modulus p,
            double keep,
            double sign,
            double[] sums,
            double[] c,
            int cAt,
            int cStride,
            int rows,
            int columns);

    /** Copies rows of B of at most {@link #columns} entries into a strip. What lies to their right is never used. */
    void pack(double[] b, int bAt, int bStride, int depth, int columns, double[] strip, int stripAt);
}
