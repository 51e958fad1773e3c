/**
 * The two failures that are no fault of the caller. A wrong shape, or an operation that the ring does not define, is an
 * {@link java.lang.IllegalArgumentException}; an interrupt ends a job with a {@link
 * java.util.concurrent.CancellationException}.
 */
package org.sunzi.error;
