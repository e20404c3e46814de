package org.thalweg.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.thalweg.model.io.InputException;
import org.thalweg.plugins.Plugin;
import org.thalweg.plugins.PluginFolder;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** Lists, installs and removes the user's plug-ins. */
@Command(
    name = PluginsCommand.NAME,
    description = "Lists your plug-ins, with the reason if one is not in use, or changes them.",
    footer = {
      "",
      "Plug-ins are jars in .thalweg/plugins in your home folder, or in the folder that "
          + PluginFolder.VARIABLE
          + " names."
    })
final class PluginsCommand extends Subcommand {
  static final String NAME = "plugins";

  @Option(names = "--install", paramLabel = "JAR", description = "Copies a plug-in to the folder.")
  private List<Path> install = new ArrayList<>();

  @Option(names = "--remove", paramLabel = "ID", description = "Deletes one from the folder.")
  private List<String> remove = new ArrayList<>();

  @Override
  public Integer call() throws InputException {
    PluginFolder folder = PluginFolder.ofUser();
    for (String id : remove) {
      folder.remove(id).forEach(plugin -> err().println("Removed " + plugin.file()));
    }
    List<Path> installed = new ArrayList<>();
    for (Path jar : install) {
      installed.add(folder.install(jar).file());
    }
    List<Plugin> plugins = folder.load();
    out().println((plugins.isEmpty() ? "No plug-ins in " : "Plug-ins in ") + folder.path());
    plugins.forEach(this::describe);
    return plugins.stream().anyMatch(each -> installed.contains(each.file()) && !each.isInUse())
        ? ExitStatus.BAD_INPUT
        : ExitStatus.DONE;
  }

  private void describe(Plugin plugin) {
    out().println(("  " + plugin.id() + " " + plugin.version()).stripTrailing());
    if (!plugin.isInUse()) {
      out().println("      Not in use. " + plugin.fault());
    }
    plugin.adds().forEach(addition -> out().println("      " + addition));
  }
}
