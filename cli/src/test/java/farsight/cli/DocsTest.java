package farsight.cli;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * Runs the "console" blocks of the README and the docs as written. A line "..." in the output shown
 * stands for any lines. The blocks of one page share a folder that holds the examples.
 */
class DocsTest {
  private static final Pattern BLOCK = Pattern.compile("```console\n(.*?)```", Pattern.DOTALL);
  private static final Pattern LINK = Pattern.compile("\\]\\((?!http)([^)#]+)");

  static Stream<Path> pages() throws IOException {
    try (Stream<Path> docs = Files.list(Run.ROOT.resolve("docs"))) {
      return Stream.concat(
          Stream.of(Run.ROOT.resolve("README.md")),
          docs.filter(it -> it.toString().endsWith(".md")))
          .sorted()
          .toList()
          .stream();
    }
  }

  @ParameterizedTest
  @MethodSource("pages")
  void examplesPrintWhatIsShownAndLinksLeadSomewhere(Path page, @TempDir Path folder)
      throws IOException {
    try (Stream<Path> examples = Files.walk(Run.ROOT.resolve("examples"))) {
      for (Path example : examples.toList()) {
        Files.copy(example, folder.resolve(Run.ROOT.relativize(example)));
      }
    }
    String text = Files.readString(page);
    for (String block : BLOCK.matcher(text).results().map(it -> it.group(1)).toList()) {
      assertTrue(block.startsWith("$ ./farsight "), block);
      Pattern.compile("(?m)^\\$ \\./farsight ")
          .splitAsStream(block)
          .skip(1)
          .forEach(example -> check(folder, example));
    }
    LINK.matcher(text)
        .results()
        .forEach(it -> assertTrue(Files.exists(page.resolveSibling(it.group(1))), it.group(1)));
  }

  private static void check(Path folder, String example) {
    Run run = Run.line(folder, example.lines().findFirst().orElseThrow());
    String shown =
        example
            .lines()
            .skip(1)
            .map(it -> it.equals("...") ? ".*" : Pattern.quote(it + "\n"))
            .collect(Collectors.joining());
    String printed = run.err() + run.out();
    assertTrue(
        Pattern.compile(shown, Pattern.DOTALL).matcher(printed).matches(),
        example + "\nbut it printed\n" + printed);
  }
}
