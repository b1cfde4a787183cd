package farsight.json;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.io.JsonEOFException;
import farsight.problem.BadInputException;
import java.io.IOException;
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
  private int values;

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
    JsonFactory factory =
        JsonFactory.builder().disable(JsonFactory.Feature.CANONICALIZE_FIELD_NAMES).build();
    try (JsonParser parser = factory.createParser(text)) {
      return new JsonReader(parser, origin, firstLine - 1).document();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private Node document() throws IOException {
    try {
      if (parser.nextToken() == null) {
        throw new BadInputException(origin + ": it is empty, where JSON was expected");
      }
      Node node = value(0);
      if (parser.nextToken() != null) {
        throw here(null)
            .error(
                "malformed JSON: more text follows the end of the value; if each line is a problem or an answer, give one line");
      }
      return node;
    } catch (JsonEOFException e) {
      throw at(parser.currentLocation(), null).error("malformed JSON: it ends too early");
    } catch (JsonProcessingException e) {
      // Jackson goes on to advise programmers about its own settings.
      String cause =
          e.getOriginalMessage()
              .replaceFirst(
                  "(?s)( \\(for \\w+ starting| \\(not recognized|: enable `|, from `| \\(consider).*",
                  "");
      // A message about a limit names the setting within its brackets.
      cause = cause.replaceFirst("(maximum allowed \\([0-9]+)$", "$1)");
      throw at(Objects.requireNonNullElse(e.getLocation(), parser.currentLocation()), null)
          .error("malformed JSON: " + cause);
    } catch (NumberFormatException e) {
      throw here(null).error("this number is out of range");
    }
  }

  private Node value(int depth) throws IOException {
    if (depth > Ceiling.DEPTH.most() || ++values > Ceiling.ENTRIES.most()) {
      throw here(null)
          .error((depth > Ceiling.DEPTH.most() ? Ceiling.DEPTH : Ceiling.ENTRIES).complaint());
    }
    return switch (parser.currentToken()) {
      case START_OBJECT -> object(depth);
      case START_ARRAY -> array(depth);
      case VALUE_STRING -> here(texts.computeIfAbsent(parser.getText(), text -> text));
      case VALUE_NUMBER_INT, VALUE_NUMBER_FLOAT -> here(parser.getDecimalValue());
      case VALUE_TRUE, VALUE_FALSE -> here(parser.getBooleanValue());
      default -> here(null);
    };
  }

  private Node object(int depth) throws IOException {
    Map<String, Node> members = new LinkedHashMap<>();
    Node node = here(members);
    while (parser.nextToken() != JsonToken.END_OBJECT) {
      String key = parser.currentName();
      if (members.containsKey(key)) {
        throw here(null).error("duplicate key \"" + key + "\"");
      }
      parser.nextToken();
      members.put(key, value(depth + 1));
    }
    return node;
  }

  private Node array(int depth) throws IOException {
    Stoppable.check();
    List<Node> items = new ArrayList<>();
    Node node = here(items);
    while (parser.nextToken() != JsonToken.END_ARRAY) {
      items.add(value(depth + 1));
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
