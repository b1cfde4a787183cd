package farsight.cli;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The man page, the completion script and the example of the library. */
class ManualTest {
  @Test
  void theManPageAndTheCompletionKnowEveryCommandAndOption() {
    String man = Run.of("man").out().replace("\\-", "-");
    String completion = Run.of("completion").out();
    Farsight.commandLine(Console.standard(), "")
        .getSubcommands()
        .forEach(
            (name, command) -> {
              assertTrue(
                  man.contains("farsight " + name)
                      && completion.contains("_picocli_farsight_" + name.replace("-", "")),
                  name);
              command.getCommandSpec().options().stream()
                  .filter(option -> !option.hidden())
                  .map(option -> option.longestName())
                  .forEach(
                      option ->
                          assertTrue(man.contains(option) && completion.contains(option), option));
            });
    assertTrue(completion.contains("\"lottery-per-school\"") && completion.contains("\"eadam\""));
  }

  @Test
  void theExampleOfTheLibraryCompilesAndRuns(@TempDir Path folder)
      throws IOException, InterruptedException {
    Matcher example =
        Pattern.compile("```java\n(.*?)```", Pattern.DOTALL)
            .matcher(Files.readString(Run.ROOT.resolve("docs/library.md")));
    assertTrue(example.find());
    Path source = Files.writeString(folder.resolve("ShortestPath.java"), example.group(1));
    String printed = Jvm.run(source.toString(), Run.EXAMPLE);
    assertTrue(printed.matches("2 moves: 1 2 1 3 -> .* -> 1 1 2 3\\R"), printed);
  }
}
