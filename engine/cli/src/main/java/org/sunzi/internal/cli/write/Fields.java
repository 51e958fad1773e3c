package org.sunzi.internal.cli.write;

import java.util.LinkedHashMap;
import java.util.Map;
import org.sunzi.Eigenvalue;
import org.sunzi.Quotient;
import org.sunzi.ring.Factor;

/** The named parts of the API's records, as results show them. */
final class Fields {
    private Fields() {}

    static Map<String, Object> of(Object value) {
        Map<String, Object> fields = new LinkedHashMap<>();
        if (value instanceof Quotient<?> quotient) {
            fields.put("numerator", quotient.numerator());
            fields.put("denominator", denominator(quotient));
        } else if (value instanceof Factor<?> factor) {
            fields.put("polynomial", factor.polynomial());
            fields.put("multiplicity", factor.multiplicity());
        } else if (value instanceof Eigenvalue<?> eigenvalue) {
            fields.put("polynomial", eigenvalue.polynomial());
            fields.put("blocks", eigenvalue.blocks());
            if (!eigenvalue.chains().isEmpty()) {
                fields.put(
                        "chains",
                        eigenvalue.chains().stream().map(Result.Columns::new).toList());
            }
        } else {
            throw new IllegalStateException("a result cannot hold a " + value.getClass());
        }
        return fields;
    }

    static <E> Result.Element<E> denominator(Quotient<E> quotient) {
        return new Result.Element<>(quotient.numerator().ring(), quotient.denominator());
    }
}
