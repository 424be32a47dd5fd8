package org.portfolioplanner.cli;

import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import org.portfolioplanner.io.file.FileProblemException;
import org.portfolioplanner.io.file.InputFile;
import org.portfolioplanner.io.file.SafeFile;
import org.portfolioplanner.solver.Problem;
import org.portfolioplanner.solver.exact.LpFormat;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(name = "model", description = "Write the 0-1 model in LP format, for another solver.")
@SuppressWarnings("NullAway.Init") // Picocli sets the required options.
final class ModelCommand extends SolvingCommand {
    @Option(
            names = {"-o", "--output"},
            paramLabel = "OUT.lp",
            required = true,
            description = "The file to write.")
    Path output;

    ModelCommand(Terminal terminal) {
        super(terminal);
    }

    @Override
    public Integer call() throws FileProblemException {
        Output.refuseToReplace(file, output);
        Problem problem = new Problem(open().portfolio());
        Output.Writing writing = () -> SafeFile.write(output, out -> {
            try (Writer text = new OutputStreamWriter(out, StandardCharsets.US_ASCII)) {
                LpFormat.write(problem, text);
            }
        });
        if (InputFile.hasExtension(output, ".lp")) {
            writing.run();
        } else {
            Output.keepingCopy(output, terminal, writing);
        }
        terminal.err.println("Wrote " + output.toAbsolutePath());
        return ExitCode.DONE;
    }
}
