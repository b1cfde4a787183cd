package farsight.command.saved;

import farsight.json.JsonObject;
import farsight.limit.Limit;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.OptionalLong;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * The fields of one JSON object, named once for both directions. A function from a mapping to a
 * value asks for each field in turn, and builds the value from them:
 *
 * <pre>{@code
 * json -> new Seat(json.field("school", school, Seat::school), json.field("seat", whole, Seat::k))
 * }</pre>
 *
 * In reading, each call returns what the file has. In writing, it takes the field from the value
 * with the getter, writes it, and returns it. So a function may branch on one field, or read a
 * later one with its help, and the two directions still agree.
 *
 * @param <T> the value
 */
public final class Mapping<T> {
  /** The value to write. It is null in reading, as {@code saved} is in writing. */
  private final @Nullable T source;

  private final JsonObject out;
  private final @Nullable Saved saved;

  /** Takes the checks that must wait until the value has been read. */
  private final Consumer<Consumer<T>> later;

  private Mapping(
      @Nullable T source, JsonObject out, @Nullable Saved saved, Consumer<Consumer<T>> later) {
    this.source = source;
    this.out = out;
    this.saved = saved;
    this.later = later;
  }

  static <T> JsonObject write(T value, Function<Mapping<T>, T> fields) {
    Mapping<T> json = new Mapping<>(value, new JsonObject(), null, check -> {});
    Objects.requireNonNull(fields.apply(json));
    return json.out;
  }

  static <T> T read(Saved saved, Function<Mapping<T>, T> fields) {
    List<Consumer<T>> checks = new ArrayList<>();
    T value = fields.apply(new Mapping<>(null, new JsonObject(), saved, checks::add));
    checks.forEach(check -> check.accept(value));
    return value;
  }

  /** A field without which the answer is bad input. */
  public <V> V field(String key, Codec<V> codec, Function<T, V> get) {
    return saved != null
        ? codec.read(saved.get(key))
        : put(key, codec, get.apply(Objects.requireNonNull(source)));
  }

  /** A field that is always written, but that an older or a hand-made answer may lack. */
  public <V> V field(String key, Codec<V> codec, Function<T, V> get, V absent) {
    return lacks(key) ? absent : field(key, codec, get);
  }

  /** A field that the verdict calls for, so that its absence is a {@link Fault}. */
  public <V> V evidence(String key, Codec<V> codec, Function<T, V> get) {
    Fault.unless(!lacks(key), "it has no \"" + key + "\" to show for its verdict");
    return field(key, codec, get);
  }

  public <V> Optional<V> optional(String key, Codec<V> codec, Function<T, Optional<V>> get) {
    return saved != null
        ? saved.optional(key).map(codec::read)
        : get.apply(Objects.requireNonNull(source)).map(it -> put(key, codec, it));
  }

  public OptionalInt optionalInt(String key, Codec<Integer> codec, Function<T, OptionalInt> get) {
    return optional(key, codec, it -> get.apply(it).stream().boxed().findFirst()).stream()
        .mapToInt(it -> it)
        .findFirst();
  }

  public OptionalLong optionalLong(String key, Function<T, OptionalLong> get) {
    return optional(key, Codec.number(), it -> get.apply(it).stream().boxed().findFirst()).stream()
        .mapToLong(it -> it)
        .findFirst();
  }

  /** A part of the value that is not saved, and so is worked out again in reading. */
  public <V> V unsaved(Function<T, V> get, Supplier<V> again) {
    return source == null ? again.get() : get.apply(source);
  }

  /** The "reason" of the whole answer, to be quoted where an older answer has no other words. */
  String savedReason() {
    return saved == null ? "" : saved.reason();
  }

  /** A list that is left out if it is empty. */
  public <V> List<V> some(String key, Codec<V> codec, Function<T, List<V>> get) {
    return optional(
            key, codec.list(), it -> Optional.of(get.apply(it)).filter(all -> !all.isEmpty()))
        .orElse(List.of());
  }

  /** The limit that stopped the work. That one did cannot be checked, and verify says so. */
  public Optional<Limit> stoppedBy(Function<T, Optional<Limit>> get) {
    return saved != null
        ? saved.unnoted().optional("stoppedBy").map(Codec.limit()::read)
        : optional("stoppedBy", Codec.limit(), get);
  }

  /** A field that follows from the others. If the file has it, it must be what they give. */
  public void derived(String key, Function<T, @Nullable Object> get) {
    Saved file = saved;
    if (file == null) {
      out.put(key, get.apply(Objects.requireNonNull(source)));
    } else if (file.has(key)) {
      later.accept(value -> file.get(key).requireSame(get.apply(value)));
    }
  }

  /** Sentences, which are made last and never read. Empty ones are left out. */
  public void words(String key, Function<T, String> get) {
    String words = source == null ? "" : get.apply(source);
    if (!words.isEmpty()) {
      out.put(key, words);
    }
  }

  /** Fields that would contradict what the answer does, such as "says no". */
  public void forbid(String claim, String... keys) {
    for (String key : keys) {
      Fault.unless(saved == null || !saved.has(key), "it " + claim + ", and has a \"" + key + "\"");
    }
  }

  /** A part of the value, whose fields stand in this same object. */
  public <U> Mapping<U> part(Function<T, U> get) {
    return new Mapping<>(
        source == null ? null : get.apply(source),
        out,
        saved,
        check -> later.accept(value -> check.accept(get.apply(value))));
  }

  /** A field of one kind of a sealed type, once that is known to be the kind. */
  public <U extends T, V> V field(String key, Codec<V> codec, Class<U> kind, Function<U, V> get) {
    return field(key, codec, it -> get.apply(kind.cast(it)));
  }

  /** The value as one kind of a sealed type, once that is known to be the kind. */
  public <U extends T> Mapping<U> as(Class<U> kind) {
    return part(kind::cast);
  }

  private boolean lacks(String key) {
    return saved != null && !saved.has(key);
  }

  private <V> V put(String key, Codec<V> codec, V value) {
    out.put(key, codec.write(value));
    return value;
  }
}
