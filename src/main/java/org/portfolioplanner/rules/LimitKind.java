package org.portfolioplanner.rules;

import org.apiguardian.api.API;

/** The kinds of linear limit. Like limits are listed, and lifted together, in this order. */
@API(status = API.Status.INTERNAL)
public enum LimitKind {
    ANNUAL_BUDGET("budget", true),
    TOTAL_BUDGET("total budget", true),
    CAPACITY("capacity", true),
    CATEGORY_MINIMUM("minimum", false),
    CATEGORY_MAXIMUM("maximum", false),
    RISK_CAP("high risk", false),
    OWN_MINIMUM("least", false),
    OWN_MAXIMUM("most", false),
    OWN_REPEATED_MINIMUM("least", false),
    OWN_REPEATED_MAXIMUM("most", false);

    private final String code;
    private final boolean supply;

    LimitKind(String code, boolean supply) {
        this.code = code;
        this.supply = supply;
    }

    /** Its name in an LP file. */
    public String code() {
        return code;
    }

    /** Whether it says how much there is, as against how that must be shared out. */
    public boolean isSupply() {
        return supply;
    }

    /** Whether it comes of one of the user's own limits. */
    @API(status = API.Status.INTERNAL)
    public boolean isOwn() {
        return this == OWN_MINIMUM
                || this == OWN_MAXIMUM
                || this == OWN_REPEATED_MINIMUM
                || this == OWN_REPEATED_MAXIMUM;
    }
}
