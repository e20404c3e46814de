package org.thalweg.cli;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.List;
import org.osgi.framework.FrameworkUtil;
import org.osgi.framework.Version;
import org.thalweg.formats.LengthUnit;
import org.thalweg.model.DrawingKind;
import org.thalweg.planning.Point;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.IVersionProvider;

/** The thalweg command and its subcommands. */
@Command(
    name = "thalweg",
    scope = CommandLine.ScopeType.INHERIT,
    mixinStandardHelpOptions = true,
    versionProvider = Cli.Release.class,
    sortOptions = false,
    sortSynopsis = false,
    usageHelpWidth = 100,
    description = "Plans gravity sewers from a street drawing.",
    synopsisSubcommandLabel = "[COMMAND | FILE.sewer]",
    exitCodeListHeading = "%nExit status:%n",
    exitCodeList = {
      "0:Done.",
      "1:No plan meets the rules, or the plan breaks them.",
      "2:Bad usage or input.",
      "3:A bug."
    },
    subcommands = {
      PlanCommand.class,
      RouteCommand.class,
      DesignCommand.class,
      ImportCommand.class,
      CheckCommand.class,
      SweepCommand.class,
      CompareCommand.class,
      ExportCommand.class,
      RulesCommand.class,
      SolversCommand.class,
      PluginsCommand.class,
      CommandLine.HelpCommand.class
    })
public final class Cli {
  /** Gives the text of --version. */
  static final class Release implements IVersionProvider {
    @Override
    public String[] getVersion() {
      Version version = FrameworkUtil.getBundle(Cli.class).getVersion();
      return new String[] {
        "Thalweg " + new Version(version.getMajor(), version.getMinor(), version.getMicro())
      };
    }
  }

  private Cli() {}

  /** Runs one command, and returns its exit status. */
  public static int run(List<String> arguments, PrintWriter out, PrintWriter err) {
    CommandLine command = new CommandLine(new Cli());
    command
        .getCommandSpec()
        .usageMessage()
        .description(
            "Plans gravity sewers from a street drawing.",
            "Without a command it opens the workbench, on FILE.sewer if one is given.");
    command.setOut(out).setErr(err).setExpandAtFiles(false);
    command.registerConverter(Point.class, Converters::point);
    command.registerConverter(LengthUnit.class, Converters::unit);
    command.registerConverter(DrawingKind.class, Converters::kind);
    command.registerConverter(Double.class, Converters::number);
    command.registerConverter(double.class, Converters::number);
    command.registerConverter(Path.class, Converters::path);
    command.setParameterExceptionHandler((fault, given) -> Failures.ofUsage(fault, err));
    command.setExecutionExceptionHandler((fault, line, parsed) -> Failures.of(fault, err));
    try {
      return command.execute(arguments.toArray(String[]::new));
    } catch (VirtualMachineError | LinkageError | AssertionError fault) {
      return Failures.of(fault, err);
    } finally {
      out.flush();
      err.flush();
    }
  }
}
