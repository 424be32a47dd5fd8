package org.portfolioplanner.cli;

import java.nio.file.Path;
import java.util.concurrent.Callable;
import org.portfolioplanner.document.Document;
import org.portfolioplanner.io.file.FileProblemException;
import org.portfolioplanner.rules.Limits;
import org.portfolioplanner.rules.Wording;
import org.portfolioplanner.solver.paper.PaperRecipe;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(name = "generate", description = "Write a random portfolio by the paper's recipe.", sortOptions = false)
@SuppressWarnings("NullAway.Init") // Picocli sets the required options.
final class GenerateCommand implements Callable<Integer> {
    private final Terminal terminal;

    @Option(names = "--categories", paramLabel = "N", converter = Converters.Count.class, description = "Default: 3.")
    int categories = 3;

    @Option(
            names = "--projects-per-category",
            paramLabel = "N",
            converter = Converters.Count.class,
            description = "Default: 16.")
    int projectsPerCategory = 16;

    @Option(names = "--seed", paramLabel = "N", description = "The same seed gives the same portfolio. Default: 1.")
    long seed = 1;

    @Option(
            names = {"-o", "--output"},
            paramLabel = "OUT",
            required = true,
            description = "A .portfolio file, or an .xlsx workbook.")
    Path output;

    GenerateCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public Integer call() throws FileProblemException {
        long projects = (long) categories * projectsPerCategory;
        if (projects > Limits.PROJECTS) {
            throw new FileProblemException(
                    output,
                    Wording.count(projects) + " projects are past the limit of " + Wording.count(Limits.PROJECTS)
                            + ". Ask for fewer.");
        }
        Output.write(Document.of(PaperRecipe.generate(categories, projectsPerCategory, seed)), output, terminal);
        return ExitCode.DONE;
    }
}
