package org.portfolioplanner.cli;

import java.nio.file.Path;
import java.util.concurrent.Callable;
import picocli.CommandLine;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** A command that works on one portfolio. Picocli fills in the fields before it is called. */
@SuppressWarnings("NullAway.Init")
abstract class FileCommand implements Callable<Integer> {
    final Terminal terminal;

    @Spec
    CommandLine.Model.CommandSpec spec;

    @Parameters(
            index = "0",
            paramLabel = "FILE",
            description = "A .portfolio file or a workbook in the standard layout.")
    Path file;

    FileCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    ParameterException misuse(String message) {
        return new ParameterException(spec.commandLine(), message);
    }
}
