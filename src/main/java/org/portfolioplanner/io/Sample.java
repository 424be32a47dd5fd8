package org.portfolioplanner.io;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.apiguardian.api.API;
import org.portfolioplanner.document.Document;
import org.portfolioplanner.io.file.FileProblemException;

/** A portfolio bundled with the program. */
public record Sample(String fileName, String title, String description) {
    public static final Sample RESEARCH =
            new Sample("rd-portfolio", "R&D portfolio", "40 invented projects that use every rule");

    @API(status = API.Status.INTERNAL)
    public static final Sample TOWN = new Sample(
            "town-programme", "Town capital programme", "120 invented works with a score in place of an NPV");

    @API(status = API.Status.INTERNAL)
    public static final Sample FACTORY = new Sample(
            "factory-investments",
            "Factory investments",
            "24 invented projects with yearly savings, other ways and part funding");

    @API(status = API.Status.INTERNAL)
    public static final Sample IT =
            new Sample("it-portfolio", "IT portfolio", "60 invented projects in months, with five roles and deadlines");

    public static final Sample STARTER =
            new Sample("first-steps", "First steps", "Eight projects, small enough to check by hand");

    /** The six sizes of the paper's study, smallest first. */
    public static final List<Sample> PAPER_SIZES = IntStream.of(18, 24, 30, 36, 42, 48)
            .mapToObj(size -> new Sample(
                    "paper-" + size, "Paper recipe, " + size + " projects", "Random, by Tseng and Liu's recipe"))
            .toList();

    public Document load() {
        String name = fileName + PortfolioFiles.DOCUMENT_EXTENSION;
        try (InputStream in =
                requireNonNull(Sample.class.getResourceAsStream("/org/portfolioplanner/samples/" + name), name)) {
            return PortfolioFiles.open(in.readAllBytes(), Path.of(name), UnaryOperator.identity())
                    .solvable();
        } catch (IOException | FileProblemException broken) {
            throw new IllegalStateException("The bundled sample " + name + " is broken", broken);
        }
    }
}
