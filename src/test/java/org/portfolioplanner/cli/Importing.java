package org.portfolioplanner.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.portfolioplanner.io.PortfolioFiles;
import org.portfolioplanner.io.file.FileProblemException;
import org.portfolioplanner.model.Portfolio;
import org.portfolioplanner.model.Project;

/** An import by the command, with the portfolio that it wrote and what it said. */
record Importing(Portfolio portfolio, String messages) {
    /** Spaces separate the options. */
    static Importing of(Path list, Path folder, String options) throws FileProblemException {
        Path saved = folder.resolve("out.portfolio");
        Run run = Run.run(Stream.concat(
                        Stream.of("import", list, "-o", saved),
                        Stream.of(options.split(" ")).filter(word -> !word.isEmpty()))
                .toArray());
        assertThat(run.code()).as(run.err()).isZero();
        return new Importing(PortfolioFiles.open(saved).document().portfolio(), run.err());
    }

    List<Project> projects() {
        return portfolio.projects();
    }

    Project project(String title) {
        return projects().stream()
                .filter(project -> project.title().equals(title))
                .findFirst()
                .orElseThrow();
    }
}
