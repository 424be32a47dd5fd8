package org.portfolioplanner.io.document;

import static java.util.Objects.requireNonNullElse;

import java.math.BigDecimal;
import java.util.LinkedHashMap;
import java.util.Map;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;
import org.portfolioplanner.model.Placement;
import org.portfolioplanner.model.Plan;
import org.portfolioplanner.model.When;

/** A plan's starts and placements, as a .portfolio file and the commands give them. */
@API(status = API.Status.INTERNAL)
public final class PlanJson {
    private PlanJson() {}

    /** Adds both. A plan that is absent has none of either. */
    public static JsonObject addTo(JsonObject json, @Nullable Plan plan) {
        Map<String, Object> placements = new LinkedHashMap<>();
        if (plan != null) {
            plan.placements()
                    .forEach((id, placement) -> placements.put(
                            id,
                            new JsonObject()
                                    .put("start", placement.start().json())
                                    .putUnless("variant", placement.variant(), "")
                                    .putUnless("share", placement.share(), BigDecimal.ONE)
                                    .build()));
        }
        return json.put("starts", plan == null ? Map.of() : plan.starts()).put("placements", placements);
    }

    /** Whether its start years say it all. */
    static boolean isPlain(@Nullable Plan plan) {
        return plan == null || plan.placements().values().stream().allMatch(Placement::isPlain);
    }

    /** For a file, which has placements only where it needs them. */
    static JsonObject of(Plan plan) {
        return isPlain(plan) ? new JsonObject().put("starts", plan.starts()) : addTo(new JsonObject(), plan);
    }

    static @Nullable Plan read(Field field) {
        if (field.isNull() || !field.expectObject()) {
            return null;
        }
        boolean isPlain = field.get("placements").isNull();
        Field entries = field.required(isPlain ? "starts" : "placements");
        if (entries.isNull() || !entries.expectObject()) {
            return null;
        }
        Map<String, Placement> placements = new LinkedHashMap<>();
        for (String id : entries.names()) {
            Field entry = entries.required(id);
            placements.put(
                    id,
                    isPlain || !entry.expectObject()
                            ? new Placement(isPlain ? requireNonNullElse(entry.years(), 0) : 0)
                            : new Placement(
                                    requireNonNullElse(entry.required("start").when(), When.of(0)),
                                    entry.get("variant").text(""),
                                    entry.get("share").number(BigDecimal.ONE)));
        }
        return Plan.placing(placements);
    }
}
