package org.sunzi.internal.lift;

/**
 * A task's answer modulo one prime.
 *
 * @param signature the answer's shape, such as a rank or a list of degrees. An unlucky prime's is lexicographically lower
 *     than a lucky one's
 * @param residues centred; as many at each prime of one signature
 */
@SuppressWarnings("ArrayRecordComponent") // images are large, and never compared
public record Image(int prime, int[] signature, int[] residues) implements java.io.Serializable {
    /** The signature of a task that has no unlucky primes. */
    @SuppressWarnings("MutablePublicArray") // it is empty
    public static final int[] PLAIN = {};
}
