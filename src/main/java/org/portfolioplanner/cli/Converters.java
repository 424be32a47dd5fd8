package org.portfolioplanner.cli;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.portfolioplanner.rules.Limits;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.TypeConversionException;

/** Checks option values as they are parsed, so that a wrong one is a usage error that says what to give. */
final class Converters {
    private Converters() {}

    /** A time limit. */
    static final class Seconds implements ITypeConverter<Double> {
        @Override
        public Double convert(String text) {
            BigDecimal seconds = number(text);
            if (seconds == null || seconds.signum() <= 0) {
                throw new TypeConversionException("'" + text + "' is not a time. Give a number of seconds above 0.");
            }
            return seconds.doubleValue();
        }
    }

    /** From 0 to 1, or a percentage. */
    static final class Chance implements ITypeConverter<BigDecimal> {
        @Override
        public BigDecimal convert(String text) {
            BigDecimal chance = number(text.endsWith("%") ? text.substring(0, text.length() - 1) + "e-2" : text);
            if (chance == null || chance.signum() < 0 || chance.compareTo(BigDecimal.ONE) > 0) {
                throw new TypeConversionException("'" + text
                        + "' is not a chance. Give a figure from 0 to 1, such as 0.8 for four times in five.");
            }
            return chance;
        }
    }

    /** A whole number of one or more. */
    static final class Count implements ITypeConverter<Integer> {
        @Override
        public Integer convert(String text) {
            if (!text.matches("0*[1-9]\\d{0,8}")) {
                throw new TypeConversionException(
                        "'" + text + "' is not a count. Give a whole number from 1 to 999999999.");
            }
            return Integer.valueOf(text);
        }
    }

    /** Annual budgets, separated by commas; "null" or "none" is no limit. */
    record Budgets(List<@Nullable BigDecimal> amounts) {}

    static final class BudgetList implements ITypeConverter<Budgets> {
        @Override
        public Budgets convert(String text) {
            List<@Nullable BigDecimal> amounts = new ArrayList<>();
            for (String item : text.split(",", -1)) {
                BigDecimal amount = number(item.strip());
                if ((amount == null && !item.strip().matches("(?i)null|none"))
                        || (amount != null && amount.signum() < 0)) {
                    throw new TypeConversionException(
                            "'" + item + "' is not a budget. Give amounts of zero or more, such as 500,450.5,none.");
                }
                amounts.add(amount);
            }
            if (amounts.size() > Limits.YEARS) {
                throw new TypeConversionException(
                        amounts.size() + " budgets are past the limit of " + Limits.YEARS + " years.");
            }
            return new Budgets(amounts);
        }
    }

    private static @Nullable BigDecimal number(String text) {
        try {
            BigDecimal number = new BigDecimal(text);
            return Limits.allows(number) ? number : null;
        } catch (NumberFormatException notANumber) {
            return null;
        }
    }
}
