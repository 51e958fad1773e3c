/** The rings that a matrix can be over, and their immutable elements. Start at {@link org.sunzi.ring.Rings}. */
package org.sunzi.ring;
