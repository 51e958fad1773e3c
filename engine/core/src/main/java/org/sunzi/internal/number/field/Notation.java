package org.sunzi.internal.number.field;

import java.io.Serializable;

/** How a field's elements are written. Its text is the field's name, and tells fields of one modulus apart. */
interface Notation extends Serializable {
    String format(FieldElement a);
}
