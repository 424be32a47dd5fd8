package org.portfolioplanner.cli;

import java.io.PrintStream;
import java.io.PrintWriter;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.time.Year;
import java.time.ZoneId;
import org.portfolioplanner.io.file.FileNames;
import org.portfolioplanner.io.file.FileProblemException;
import org.portfolioplanner.optimise.SolverUnavailableException;
import picocli.CommandLine;
import picocli.CommandLine.ParameterException;

/** Runs one command line, and turns every failure into a message and an exit code. */
public final class Cli {
    private Cli() {}

    public static int run(String[] arguments, PrintStream out, PrintStream err, Desktop desktop) {
        return run(
                arguments, out, err, desktop, Year.now(ZoneId.systemDefault()).getValue());
    }

    static int run(String[] arguments, PrintStream out, PrintStream err, Desktop desktop, int thisYear) {
        Terminal terminal = new Terminal(out, err, thisYear);
        try (terminal.interruption) {
            return run(arguments, terminal, desktop);
        }
    }

    private static int run(String[] arguments, Terminal terminal, Desktop desktop) {
        PrintStream out = terminal.out;
        PrintStream err = terminal.err;
        CommandLine commands = new CommandLine(new OpenCommand(terminal, desktop))
                .addSubcommand(new SolveCommand(terminal))
                .addSubcommand(new ImportCommand(terminal))
                .addSubcommand(new ExplainCommand(terminal))
                .addSubcommand(new FrontierCommand(terminal))
                .addSubcommand(new RiskCommand(terminal))
                .addSubcommand(new AppraiseCommand(terminal))
                .addSubcommand(new AdvanceCommand(terminal))
                .addSubcommand(new TuneCommand(terminal))
                .addSubcommand(new GenerateCommand(terminal))
                .addSubcommand(new ModelCommand(terminal))
                .registerConverter(Path.class, FileNames::toPath)
                .setOut(new PrintWriter(out, true, Charset.defaultCharset()))
                .setErr(new PrintWriter(err, true, Charset.defaultCharset()))
                .setExpandAtFiles(false)
                .setCaseInsensitiveEnumValuesAllowed(true)
                .setParameterExceptionHandler((misuse, ignored) -> reportMisuse(misuse, err))
                .setExecutionExceptionHandler((failure, command, parsed) -> report(failure, err));
        int code;
        try {
            code = commands.execute(arguments);
        } catch (VirtualMachineError | LinkageError failure) {
            code = report(failure, err);
        }
        if (out.checkError() && code == ExitCode.DONE) {
            err.println("Error: The result could not be written to standard output.");
            return ExitCode.BAD_INPUT;
        }
        return code;
    }

    private static int reportMisuse(ParameterException misuse, PrintStream err) {
        if (misuse.getCause() instanceof FileProblemException problem) {
            return report(problem, err);
        }
        err.println("Error: " + misuse.getMessage());
        err.println("See '" + misuse.getCommandLine().getCommandSpec().qualifiedName() + " --help'.");
        return ExitCode.BAD_INPUT;
    }

    private static int report(Throwable failure, PrintStream err) {
        FileProblemException problem = failure instanceof FileProblemException stated
                ? stated
                : FileNames.causeOf(failure).orElse(null);
        if (problem != null) {
            problem.problems().forEach(line -> err.println("Error: " + line));
            return ExitCode.BAD_INPUT;
        }
        if (failure instanceof SolverUnavailableException) {
            err.println("Error: " + failure.getMessage());
        } else if (failure instanceof OutOfMemoryError) {
            err.println("Error: Portfolio Planner ran out of memory. Give Java more, such as with -Xmx4g.");
        } else {
            err.println("Error: Portfolio Planner met a fault of its own (" + failure
                    + "). Your files are unchanged. Please report it with the input.");
        }
        return ExitCode.FAULT;
    }
}
