package farsight.json;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.core.exc.StreamConstraintsException;
import com.fasterxml.jackson.core.io.JsonEOFException;
import farsight.problem.BadInputException;
import java.io.IOException;
import java.io.Reader;
import java.io.StringReader;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Reads one JSON value into nodes. A duplicate key, or anything after the value, is an error. */
public final class JsonReader {
  private final JsonParser parser;
  private final String origin;
  private final int linesBefore;

  /** A name occurs in many lists, and is kept once. */
  private final Map<String, String> texts = new HashMap<>();

  private JsonReader(JsonParser parser, String origin, int linesBefore) {
    this.parser = parser;
    this.origin = origin;
    this.linesBefore = linesBefore;
  }

  public static Node read(String text, String origin) {
    return read(text, origin, 1);
  }

  /** Reads text that begins at this line of its origin. */
  public static Node read(String text, String origin, int firstLine) {
    return read(new StringReader(text), origin, firstLine, true);
  }

  /** Refuses a text that is malformed or past a limit, and keeps nothing of it. */
  public static void skim(Reader text, String origin) {
    read(text, origin, 1, false);
  }

  private static Node read(Reader text, String origin, int firstLine, boolean keep) {
    try (JsonParser parser = parser(text)) {
      return new JsonReader(parser, origin, firstLine - 1).document(keep);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  public static JsonParser parser(Reader text) throws IOException {
    return JsonFactory.builder()
        .disable(JsonFactory.Feature.CANONICALIZE_FIELD_NAMES)
        .streamReadConstraints(
            StreamReadConstraints.builder()
                .maxNestingDepth(Ceiling.DEPTH.most())
                .maxTokenCount(Ceiling.ENTRIES.most())
                .build())
        .build()
        .createParser(text);
  }

  private Node document(boolean keep) throws IOException {
    try {
      if (parser.nextToken() == null) {
        throw new BadInputException(origin + ": it is empty, where JSON was expected");
      }
      Node node = keep ? value() : here(parser.skipChildren().currentToken());
      if (parser.nextToken() != null) {
        throw here(null)
            .error(
                "malformed JSON: more text follows the end of the value; if each line is a problem or an answer, give one line");
      }
      return node;
    } catch (JsonEOFException e) {
      throw at(parser.currentLocation(), null).error("malformed JSON: it ends too early");
    } catch (StreamConstraintsException e) {
      throw here(null)
          .error(
              parser.getParsingContext().getNestingDepth() > Ceiling.DEPTH.most()
                  ? Ceiling.DEPTH.complaint()
                  : parser.currentTokenCount() > Ceiling.ENTRIES.most()
                      ? Ceiling.ENTRIES.complaint()
                      : "this name or number is too long");
    } catch (JsonProcessingException e) {
      // Jackson goes on to advise programmers about its own settings.
      String cause =
          e.getOriginalMessage()
              .replaceFirst(
                  "(?s)( \\(for \\w+ starting| \\(not recognized|: enable `|, from `| \\(consider).*",
                  "");
      throw at(Objects.requireNonNullElse(e.getLocation(), parser.currentLocation()), null)
          .error("malformed JSON: " + cause);
    } catch (NumberFormatException e) {
      throw here(null).error("this number is out of range");
    }
  }

  private Node value() throws IOException {
    return switch (parser.currentToken()) {
      case START_OBJECT -> object();
      case START_ARRAY -> array();
      case VALUE_STRING -> here(texts.computeIfAbsent(parser.getText(), text -> text));
      case VALUE_NUMBER_INT, VALUE_NUMBER_FLOAT -> here(parser.getDecimalValue());
      case VALUE_TRUE, VALUE_FALSE -> here(parser.getBooleanValue());
      default -> here(null);
    };
  }

  private Node object() throws IOException {
    Map<String, Node> members = new LinkedHashMap<>();
    Node node = here(members);
    while (parser.nextToken() != JsonToken.END_OBJECT) {
      String key = parser.currentName();
      if (members.containsKey(key)) {
        throw here(null).error("duplicate key \"" + key + "\"");
      }
      if (members.size() == Ceiling.STUDENTS.most()) {
        throw here(null).error(Ceiling.STUDENTS.complaint() + ", and as many schools");
      }
      parser.nextToken();
      members.put(key, value());
    }
    return node;
  }

  private Node array() throws IOException {
    Stoppable.check();
    List<Node> items = new ArrayList<>();
    Node node = here(items);
    while (parser.nextToken() != JsonToken.END_ARRAY) {
      items.add(value());
    }
    return node;
  }

  private Node here(@Nullable Object value) {
    return at(parser.currentTokenLocation(), value);
  }

  private Node at(JsonLocation location, @Nullable Object value) {
    return new Node(value, origin, linesBefore + location.getLineNr(), location.getColumnNr());
  }
}
