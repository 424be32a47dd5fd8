package org.portfolioplanner.model;

import java.math.BigDecimal;
import java.util.List;
import java.util.stream.Stream;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;

/**
 * What a plan may choose for a project besides its start.
 *
 * @param fixedVariant the only one that may be chosen, "" being the project as it is; null for any
 * @param fixedShare the only one that may be chosen; null for any
 */
@API(status = API.Status.INTERNAL)
public record Ways(
        List<Variant> variants,
        @Nullable PartFunding partFunding,
        @Nullable String fixedVariant,
        @Nullable BigDecimal fixedShare) {
    public static final Ways ONE = new Ways(List.of(), null, null, null);

    public Ways {
        variants = List.copyOf(variants);
        fixedVariant = variants.isEmpty() ? null : fixedVariant;
        fixedShare = partFunding == null ? null : Decimals.canonicalOrNull(fixedShare);
    }

    public boolean isOne() {
        return variants.isEmpty() && partFunding == null;
    }

    public @Nullable Variant variant(String name) {
        for (Variant variant : variants) {
            if (variant.name().equals(name)) {
                return variant;
            }
        }
        return null;
    }

    /** Those that may be chosen; "" is the project as it is. */
    public List<String> variantNames() {
        return variants.isEmpty()
                ? List.of("")
                : Stream.concat(Stream.of(""), variants.stream().map(Variant::name))
                        .filter(name -> fixedVariant == null || fixedVariant.equals(name))
                        .toList();
    }

    /** Those that may be chosen. See {@link #shareCount} first. */
    public List<BigDecimal> shares() {
        return fixedShare != null
                ? (hasShare(fixedShare) ? List.of(fixedShare) : List.of())
                : partFunding == null ? List.of(BigDecimal.ONE) : partFunding.shares();
    }

    public int shareCount() {
        return fixedShare != null || partFunding == null ? shares().size() : partFunding.count();
    }

    /** Whether or not another is fixed. */
    public boolean hasShare(BigDecimal share) {
        return share.compareTo(BigDecimal.ONE) == 0 || (partFunding != null && partFunding.hasPart(share));
    }

    public boolean allow(Placement placement) {
        return variantNames().contains(placement.variant())
                && hasShare(placement.share())
                && (fixedShare == null || fixedShare.compareTo(placement.share()) == 0);
    }

    public Ways withVariants(List<Variant> others) {
        return new Ways(others, partFunding, fixedVariant, fixedShare);
    }

    public Ways withPartFunding(@Nullable PartFunding other) {
        return new Ways(variants, other, fixedVariant, fixedShare);
    }

    /** Null frees either. */
    public Ways fixing(@Nullable String variant, @Nullable BigDecimal share) {
        return new Ways(variants, partFunding, variant, share);
    }
}
