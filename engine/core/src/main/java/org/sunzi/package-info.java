/**
 * Exact linear algebra. Start at {@link org.sunzi.Matrix}:
 *
 * {@snippet :
 * BigInteger d = Matrix.of(new long[][] {{1, 2}, {3, 4}}).determinant();
 * }
 *
 * <p>The API is this package, {@link org.sunzi.ring} and {@link org.sunzi.error}. Nothing under {@code
 * org.sunzi.internal} belongs to it.
 */
package org.sunzi;
