package org.portfolioplanner.io.list;

import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;

/** Picks a few of a long list's rows to judge it by. */
final class Sampling {
    private Sampling() {}

    /** One from each stretch, in order and always the same. Even steps would meet only the total rows of a list with a rhythm. */
    static <T> List<T> atMost(int count, List<T> all) {
        int stretch = 1 + all.size() / count;
        Random random = new Random(0);
        return IntStream.iterate(0, first -> first < all.size(), first -> first + stretch)
                .mapToObj(first -> all.get(first + random.nextInt(Math.min(stretch, all.size() - first))))
                .toList();
    }
}
