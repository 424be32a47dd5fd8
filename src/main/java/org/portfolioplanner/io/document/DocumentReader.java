package org.portfolioplanner.io.document;

import java.math.BigDecimal;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import org.portfolioplanner.document.Document;
import org.portfolioplanner.document.FormatVersion;
import org.portfolioplanner.document.Recipe;
import org.portfolioplanner.document.Scenario;
import org.portfolioplanner.format.Words;
import org.portfolioplanner.io.file.FileProblemException;
import org.portfolioplanner.io.file.ReadLog;
import org.portfolioplanner.io.file.Reading;
import org.portfolioplanner.model.LinkKind;
import org.portfolioplanner.model.Portfolio;
import org.portfolioplanner.rules.Place;

/** Reads a .portfolio file. */
public final class DocumentReader {
    private static final Set<String> FIELDS =
            Set.of("format", "version", "plan", "scenarios", "paperSettings", "geneticSettings", "import");

    private DocumentReader() {}

    public static Reading read(byte[] bytes, ReadLog log) throws FileProblemException {
        Field root = new Field(Json.parse(bytes, log), log);
        checkFormat(root, log);
        Portfolio portfolio = PortfolioReader.read(root, FIELDS);
        Document document = new Document(
                portfolio,
                PlanJson.read(root.get("plan")),
                Set.copyOf(root.get("plan").get("pins").list(id -> id.text(""))),
                root.get("scenarios").objects(DocumentReader::scenario, index -> new Scenario("", portfolio, null)),
                ParametersJson.paper(root.get("paperSettings")),
                ParametersJson.genetic(root.get("geneticSettings")),
                recipe(root.get("import")),
                null);
        return new Reading(
                document.withApproved(ApprovalJson.read(root.get("scenarios"), document)),
                place -> locate(root, place));
    }

    private static void checkFormat(Field root, ReadLog log) throws FileProblemException {
        if (!DocumentWriter.FORMAT.equals(root.get("format").content())) {
            throw log.fatal(
                    root.get("format").place(),
                    "This is not a portfolio file: it lacks \"format\": \"" + DocumentWriter.FORMAT
                            + "\". Choose a .portfolio file or a workbook.");
        }
        Field version = root.required("version");
        if (version.content() instanceof BigDecimal number
                && number.compareTo(BigDecimal.valueOf(FormatVersion.LATEST)) > 0) {
            throw log.fatal(
                    version.place(),
                    "The file has format version " + number + ", newer than the version " + FormatVersion.LATEST
                            + " that this program reads. Update Portfolio Planner.");
        }
        Integer number = version.years();
        if (number != null && number < 1) {
            version.error("There is no format version " + number + ". Write " + FormatVersion.LATEST + ".");
        }
    }

    private static Recipe recipe(Field field) {
        Map<String, String> columns = new LinkedHashMap<>();
        field.get("columns")
                .names()
                .forEach(key -> columns.put(key, field.get("columns").get(key).text("")));
        return new Recipe(columns, field.get("options").list(word -> word.text("")));
    }

    private static Scenario scenario(Field field) {
        return new Scenario(
                field.required("scenario").text(""),
                PortfolioReader.read(field, Set.of("scenario", "plan")),
                PlanJson.read(field.get("plan")));
    }

    private static String locate(Field root, Place place) {
        Field field = switch (place.section()) {
            case SETTINGS -> root;
            case BUDGETS -> root.get("annualBudgets");
            case CATEGORIES -> root.get("categories");
            case RESOURCES -> root.get("resources");
            case PROJECTS -> root.get("projects");
            case LINKS -> root.get("links");
            case LIMITS -> root.get("limits");
            case SCORING -> root.get("scoring").get("criteria");
            case UNCERTAINTY -> root.get("uncertainty");
        };
        Field entry = place.index() < 0 ? field : field.item(place.index());
        if (place.section() == Place.Section.LINKS && place.index() >= 0) {
            LinkKind kind =
                    entry.get("kind").content() instanceof String name ? Words.constant(LinkKind.class, name) : null;
            if (kind == null) {
                // The link is only a stand-in, so whatever is amiss with it has been reported there.
                return entry.get("kind").place();
            }
            if (!kind.isGroup() && place.field().equals("projects")) {
                return entry.get("project").place();
            }
            if (kind == LinkKind.REQUIRES_ANY) {
                return entry.get("projects").place();
            }
        }
        return (place.field().isEmpty() ? entry : entry.get(place.field().replaceFirst("(?s)\\..*", ""))).place();
    }
}
