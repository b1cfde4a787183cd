package farsight.input;

import static farsight.problem.Matching.UNASSIGNED;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import farsight.io.Decoding;
import farsight.json.Ceiling;
import farsight.json.JsonReader;
import farsight.json.Node;
import farsight.json.Stoppable;
import farsight.problem.BadInputException;
import farsight.problem.Problem;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * Reads a problem as Farsight writes it straight into the model, with no tree between. It gives up
 * at anything else, be it a tie or a mistake, and leaves that to {@link ProblemJson}, which knows
 * the places and the words for it.
 */
public final class ProblemStream {
  private final JsonParser parser;
  private final String origin;
  private final NameTable students = new NameTable();
  private final NameTable schools = new NameTable();
  private final List<int[]> preferences = new ArrayList<>();
  private final List<int[]> priorities = new ArrayList<>();
  private final IntStream.Builder capacities = IntStream.builder();

  private int[] buffer = new int[64];

  private ProblemStream(JsonParser parser, String origin) {
    this.origin = origin;
    this.parser = parser;
  }

  /** Too many students or schools are refused at once, as no reader would take them. */
  public static Optional<Problem> read(byte[] bytes, Charset encoding, String origin) {
    try (JsonParser parser =
        JsonReader.parser(Decoding.reader(new ByteArrayInputStream(bytes), encoding))) {
      return new ProblemStream(parser, origin).read();
    } catch (IOException irregular) {
      return Optional.empty();
    }
  }

  private Optional<Problem> read() throws IOException {
    require(parser.nextToken() == JsonToken.START_OBJECT);
    String name = "";
    if ("name".equals(parser.nextFieldName())) {
      require(parser.nextToken() == JsonToken.VALUE_STRING);
      name = parser.getText();
      parser.nextToken();
    }
    open("students", JsonToken.START_OBJECT);
    while (parser.nextToken() == JsonToken.FIELD_NAME) {
      require(
          students.declare(parser.currentName()) && parser.nextToken() == JsonToken.START_ARRAY);
      preferences.add(list(schools));
      requireAtMost(Ceiling.STUDENTS, preferences.size());
    }
    parser.nextToken();
    open("schools", JsonToken.START_OBJECT);
    while (parser.nextToken() == JsonToken.FIELD_NAME) {
      require(
          schools.declare(parser.currentName()) && parser.nextToken() == JsonToken.START_OBJECT);
      parser.nextToken();
      open("capacity", JsonToken.VALUE_NUMBER_INT);
      capacities.add(parser.getIntValue());
      parser.nextToken();
      open("priority", JsonToken.START_ARRAY);
      priorities.add(list(students));
      requireAtMost(Ceiling.SCHOOLS, priorities.size());
      require(parser.nextToken() == JsonToken.END_OBJECT);
    }
    require(parser.nextToken() == JsonToken.END_OBJECT && parser.nextToken() == null);
    require(students.isComplete() && schools.isComplete());
    preferences.forEach(schools::renumber);
    try {
      return Optional.of(
          Problem.of(
                  students.declared(),
                  schools.declared(),
                  preferences.toArray(int[][]::new),
                  capacities.build().toArray(),
                  priorities.toArray(int[][]::new))
              .withName(name));
    } catch (BadInputException mistake) {
      return Optional.empty();
    }
  }

  private void requireAtMost(Ceiling ceiling, int count) {
    if (count > ceiling.most()) {
      ceiling.check(count, new Node(null, origin, parser.currentLocation().getLineNr(), 0));
    }
  }

  private void open(String key, JsonToken value) throws IOException {
    require(
        parser.hasToken(JsonToken.FIELD_NAME)
            && key.equals(parser.currentName())
            && parser.nextToken() == value);
  }

  private int[] list(NameTable names) throws IOException {
    Stoppable.check();
    int length = 0;
    for (JsonToken token = parser.nextToken();
        token != JsonToken.END_ARRAY;
        token = parser.nextToken()) {
      require(token == JsonToken.VALUE_STRING || token == JsonToken.VALUE_NULL);
      if (length == buffer.length) {
        buffer = Arrays.copyOf(buffer, 2 * length);
      }
      buffer[length++] =
          token == JsonToken.VALUE_NULL
              ? UNASSIGNED
              : names.number(
                  parser.getTextCharacters(), parser.getTextOffset(), parser.getTextLength());
    }
    return Arrays.copyOf(buffer, length);
  }

  private static void require(boolean regular) throws IOException {
    if (!regular) {
      throw new IOException("not as Farsight writes a problem");
    }
  }
}
