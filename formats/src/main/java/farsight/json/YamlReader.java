package farsight.json;

import farsight.problem.BadInputException;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.snakeyaml.engine.v2.api.LoadSettings;
import org.snakeyaml.engine.v2.api.lowlevel.Parse;
import org.snakeyaml.engine.v2.events.AliasEvent;
import org.snakeyaml.engine.v2.events.CollectionEndEvent;
import org.snakeyaml.engine.v2.events.CollectionStartEvent;
import org.snakeyaml.engine.v2.events.DocumentStartEvent;
import org.snakeyaml.engine.v2.events.Event;
import org.snakeyaml.engine.v2.events.MappingStartEvent;
import org.snakeyaml.engine.v2.events.NodeEvent;
import org.snakeyaml.engine.v2.events.ScalarEvent;
import org.snakeyaml.engine.v2.exceptions.Mark;
import org.snakeyaml.engine.v2.exceptions.MarkedYamlEngineException;
import org.snakeyaml.engine.v2.exceptions.ReaderException;
import org.snakeyaml.engine.v2.exceptions.YamlEngineException;

/**
 * Reads one YAML document into nodes. It works from the parser's events, so that no schema turns a
 * name such as {@code No} or {@code 007} into something else.
 */
public final class YamlReader {
  /** Only numbers that spell themselves the same way again, as they may be names. */
  private static final Pattern NUMBER = Pattern.compile("(0|-?[1-9][0-9]{0,17})(\\.00?)?");

  private static final Set<String> NULLS = Set.of("", "~", "null");
  private static final Pattern PLAIN_TAG = Pattern.compile("tag:yaml.org,2002:(str|seq|map)");

  private final Iterator<Event> events;
  private final String origin;
  private final Map<String, Anchored> anchors = new HashMap<>();

  /** How many values there would be if every alias were written out. */
  private long values;

  private record Anchored(Node node, long values) {}

  private YamlReader(Iterator<Event> events, String origin) {
    this.events = events;
    this.origin = origin;
  }

  public static Node read(String text, String origin) {
    // With a smaller buffer, the parser takes quadratic time over a long word.
    LoadSettings settings =
        LoadSettings.builder()
            .setCodePointLimit(Integer.MAX_VALUE)
            .setBufferSize(text.length() + 1)
            .build();
    YamlReader reader = new YamlReader(new Parse(settings).parseString(text).iterator(), origin);
    try {
      return reader.document();
    } catch (MarkedYamlEngineException e) {
      throw reader.at(e.getProblemMark()).error("malformed YAML: " + e.getProblem().strip());
    } catch (ReaderException e) {
      int line = (int) text.substring(0, text.indexOf(e.getCodePoint()) + 1).lines().count();
      throw new Node(null, origin, line, 0).error("malformed YAML: " + e.getMessage());
    } catch (YamlEngineException | NumberFormatException e) {
      throw new BadInputException(origin + ": malformed YAML: " + e.getMessage());
    }
  }

  private Node document() {
    events.next();
    if (!(events.next() instanceof DocumentStartEvent)) {
      throw new BadInputException(origin + ": it is empty, where YAML was expected");
    }
    Node root = value(events.next(), 0);
    events.next();
    if (events.next() instanceof DocumentStartEvent second) {
      throw at(second.getStartMark()).error("a second YAML document begins here");
    }
    return root;
  }

  private Node value(Event event, int depth) {
    Node place = at(event.getStartMark());
    Ceiling.DEPTH.check(depth, place);
    if (event instanceof AliasEvent alias) {
      Anchored anchored = anchors.get(alias.getAlias().getValue());
      if (anchored == null) {
        throw place.error("the alias *" + alias.getAlias() + " names no complete value above it");
      }
      values += anchored.values();
      if (values > Ceiling.ENTRIES.most()) {
        throw place.error("with its aliases written out, " + Ceiling.ENTRIES.complaint());
      }
      return anchored.node();
    }
    Optional<String> tag =
        event instanceof ScalarEvent it ? it.getTag() : ((CollectionStartEvent) event).getTag();
    if (tag.isPresent() && !PLAIN_TAG.matcher(tag.get()).matches()) {
      throw place.error("the YAML tag " + tag.get() + " is not supported; write plain values");
    }
    long before = values++;
    Ceiling.ENTRIES.check(values, place);
    Node node =
        place.holding(
            event instanceof ScalarEvent scalar
                ? scalar(scalar)
                : event instanceof MappingStartEvent ? mapping(depth) : sequence(depth));
    ((NodeEvent) event)
        .getAnchor()
        .ifPresent(anchor -> anchors.put(anchor.getValue(), new Anchored(node, values - before)));
    return node;
  }

  private static @Nullable Object scalar(ScalarEvent scalar) {
    String text = scalar.getValue();
    if (!scalar.isPlain() || scalar.getTag().isPresent()) {
      return text;
    }
    return NULLS.contains(text)
        ? null
        : NUMBER.matcher(text).matches() ? new BigDecimal(text) : text;
  }

  private Map<String, Node> mapping(int depth) {
    Map<String, Node> members = new LinkedHashMap<>();
    for (Event next = events.next(); !(next instanceof CollectionEndEvent); next = events.next()) {
      Node key = value(next, depth + 1);
      String name = key.name(key.isNull() ? "a key (put it in quotes)" : "a key");
      if (members.put(name, value(events.next(), depth + 1)) != null) {
        throw key.error("duplicate key \"" + name + "\"");
      }
    }
    return members;
  }

  private List<Node> sequence(int depth) {
    List<Node> items = new ArrayList<>();
    for (Event next = events.next(); !(next instanceof CollectionEndEvent); next = events.next()) {
      Node item = value(next, depth + 1);
      // Read as null, a stray dash would make the schools after it unacceptable.
      if (item.isNull() && next instanceof ScalarEvent scalar && scalar.getValue().isEmpty()) {
        throw item.error("this item of the list is empty; delete it, or write null");
      }
      items.add(item);
    }
    return items;
  }

  private Node at(Optional<Mark> mark) {
    return mark.map(it -> new Node(null, origin, it.getLine() + 1, it.getColumn() + 1))
        .orElseGet(() -> Node.of(null, origin));
  }
}
