package org.portfolioplanner.tuning;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The replicates of one setting.
 *
 * @param levels each factor's level, from 0
 * @param values each replicate's plan value; null where it found no plan
 */
public record Trial(List<Integer> levels, List<@Nullable Double> values) {
    /** Null where it is undefined. */
    public @Nullable Double signalToNoise() {
        return Effects.signalToNoise(values);
    }
}
