package org.portfolioplanner.model;

import java.math.BigDecimal;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;

/**
 * What one of the user's own columns holds for a project: a text or a number.
 *
 * @param text for a number, its plain digits
 */
@API(status = API.Status.INTERNAL)
public record FieldValue(String text, @Nullable BigDecimal number) {

    public FieldValue {
        number = Decimals.canonicalOrNull(number);
        text = number == null ? text : number.toPlainString();
    }

    public static FieldValue of(String text) {
        return new FieldValue(text, null);
    }

    public static FieldValue of(BigDecimal number) {
        return new FieldValue("", number);
    }
}
