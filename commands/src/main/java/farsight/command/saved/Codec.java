package farsight.command.saved;

import farsight.input.ProblemJson;
import farsight.json.JsonObject;
import farsight.limit.Limit;
import farsight.problem.BadInputException;
import farsight.problem.Ids;
import farsight.problem.Problem;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * One kind of value as JSON, in both directions. {@link Codecs} has those that need a problem.
 *
 * @param <T> the value
 */
public record Codec<T>(Function<T, @Nullable Object> writer, Function<Saved, T> reader) {
  public static <T> Codec<T> of(Function<T, @Nullable Object> writer, Function<Saved, T> reader) {
    return new Codec<>(writer, reader);
  }

  /** An object, whose fields the function names. */
  public static <T> Codec<T> object(Function<Mapping<T>, T> fields) {
    return of(it -> Mapping.write(it, fields), it -> Mapping.read(it, fields));
  }

  public static Codec<String> text() {
    return of(it -> it, it -> it.value().text(it.what()));
  }

  public static Codec<Boolean> flag() {
    return of(it -> it, it -> it.value().flag(it.what()));
  }

  public static Codec<Integer> whole(int least) {
    return of(it -> it, it -> it.whole(least));
  }

  public static Codec<Long> count() {
    return of(it -> it, it -> it.value().whole(it.what(), 0, Long.MAX_VALUE));
  }

  /** A whole number of either sign. */
  public static Codec<Long> number() {
    return of(it -> it, it -> it.value().whole(it.what(), Long.MIN_VALUE, Long.MAX_VALUE));
  }

  /** A constant, by its id. */
  public static <E extends Enum<E>> Codec<E> id(E[] choices) {
    return of(Ids::of, it -> it.oneOf(choices));
  }

  public static Codec<Problem> problem() {
    return of(ProblemJson::write, it -> ProblemJson.read(it.value()));
  }

  public static Codec<Limit> limit() {
    Codec<Limit> fields =
        object(
            json ->
                new Limit(
                    json.field("kind", id(Limit.Kind.values()), Limit::kind),
                    json.field("message", text(), Limit::message, "")));
    return of(
        fields.writer,
        saved -> {
          try {
            return fields.read(saved);
          } catch (BadInputException e) {
            throw new Fault("its \"stoppedBy\" names no kind of limit");
          }
        });
  }

  public @Nullable Object write(T value) {
    return writer.apply(value);
  }

  public T read(Saved saved) {
    return reader.apply(saved);
  }

  public Codec<List<T>> list() {
    return of(all -> all.stream().map(writer).toList(), it -> it.items(reader));
  }

  /** An object with such values, under keys that the other codec writes as text. */
  public <K> Codec<Map<K, T>> byKey(Codec<K> keys) {
    return of(
        all -> {
          JsonObject json = new JsonObject();
          all.forEach((key, value) -> json.put(String.valueOf(keys.write(key)), write(value)));
          return json;
        },
        saved -> {
          Map<K, T> all = new LinkedHashMap<>();
          saved.keys().forEach(key -> all.put(keys.read(saved.name(key)), read(saved.get(key))));
          return all;
        });
  }

  /** The same JSON, for a value of another type. */
  public <U> Codec<U> as(Function<T, U> from, Function<U, T> to) {
    return of(it -> write(to.apply(it)), it -> from.apply(read(it)));
  }
}
