package dev.troupe.graph.internal.names;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.troupe.graph.BadInputException;
import dev.troupe.graph.internal.GraphLimits;
import dev.troupe.graph.internal.build.EdgeBatch;
import dev.troupe.internal.MessageText;
import dev.troupe.internal.Prefetch;
import dev.troupe.internal.Rng;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntIntPair;
import it.unimi.dsi.fastutil.io.FastByteArrayOutputStream;
import java.util.Arrays;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/**
 * Maps each vertex name to an {@code int} code while a file is read. Many threads may use it at
 * once, and it needs no {@code String} per name.
 *
 * <p>A plain integer such as "7" is its own code. Any other {@code long} gets the code {@code
 * ~(FIRST_LONG + index)} from a {@link LongNameTable}. Any other name is stored in one of 16 hash
 * tables (stripes), and gets the negative code {@code ~(indexInStripe << 4 | stripe)}. Those codes
 * depend on thread timing, and are only placeholders until {@link VertexNumbering} has put the
 * names in order.
 */
public final class NameTable {
  static final int FIRST_LONG = 1 << 30;
  static final String TOO_MANY_BYTES =
      "the vertex names take more than 2 GB together; number them instead";

  private static final int STRIPE_BITS = 4;
  private static final int STRIPES = 1 << STRIPE_BITS;

  private final LongNameTable longs = new LongNameTable();
  private final Stripe[] stripes = new Stripe[STRIPES];

  /** For each name that is stored with a question mark, the name as it was given. */
  private final Map<String, String> withQuestionMark = new ConcurrentHashMap<>();

  public NameTable() {
    Arrays.setAll(stripes, unused -> new Stripe());
  }

  /**
   * UTF-8 cannot hold half of a surrogate pair, so a question mark takes its place. A name that
   * would then be the same as another is refused.
   */
  public int code(String name) {
    return add(name, name.getBytes(UTF_8));
  }

  /** The codes of an edge's two ends. If either name is refused, neither is added. */
  public IntIntPair codes(String source, String target) {
    byte[] first = checkedText(source);
    byte[] second = checkedText(target);
    if (Arrays.equals(first, second)) {
      requireSame(source, target);
    }
    return IntIntPair.of(add(source, first), add(target, second));
  }

  private byte[] checkedText(String name) {
    byte[] text = name.getBytes(UTF_8);
    checkLength(text.length);
    if (hasQuestionMark(text)) {
      requireSame(name, withQuestionMark.getOrDefault(new String(text, UTF_8), name));
    }
    return text;
  }

  private int add(String name, byte[] text) {
    if (hasQuestionMark(text)) {
      requireSame(name, withQuestionMark.computeIfAbsent(new String(text, UTF_8), unused -> name));
    }
    return code(text, 0, text.length);
  }

  /** Takes two names that have the same bytes. */
  private static void requireSame(String name, String other) {
    if (!name.equals(other)) {
      throw new BadInputException(
          "two vertex names would both become %s, because UTF-8 cannot hold half of a surrogate pair; cut names only between whole characters"
              .formatted(MessageText.quote(new String(name.getBytes(UTF_8), UTF_8))));
    }
  }

  private static void checkLength(int bytes) {
    if (bytes == 0 || bytes > GraphLimits.NAME_BYTES) {
      throw new BadInputException(
          "a vertex name takes 1 to %s bytes, and this one has %s"
              .formatted(MessageText.number(GraphLimits.NAME_BYTES), MessageText.number(bytes)));
    }
  }

  private static boolean hasQuestionMark(byte[] text) {
    for (byte unit : text) {
      if (unit == '?') {
        return true;
      }
    }
    return false;
  }

  public int code(byte[] text, int from, int to) {
    int plain = NameOrder.plainInteger(text, from, to);
    if (plain >= 0) {
      return plain;
    }
    long large = NameOrder.plainLong(text, from, to);
    if (large != 0) {
      return code(large);
    }
    checkLength(to - from);
    long hash = 0;
    for (int i = from; i < to; i++) {
      hash = (hash + text[i]) * 0x9E3779B97F4A7C15L;
    }
    hash = Rng.mix(hash);
    int stripe = (int) (hash >>> (64 - STRIPE_BITS));
    return ~(stripes[stripe].intern(text, from, to, (int) hash) << STRIPE_BITS | stripe);
  }

  /** Adds an edge for each two of the first {@code count} names. */
  public void addEdges(long[] ends, int count, EdgeBatch into) {
    Prefetch.keep(longs.prefetch(ends, count));
    for (int i = 0; i < count; i += 2) {
      into.add(code(ends[i]), code(ends[i + 1]));
    }
  }

  /** The code of a name that is an integer. The least {@code long} counts as text everywhere. */
  public int code(long name) {
    if (name == Long.MIN_VALUE) {
      return code(Long.toString(name));
    }
    return name >= 0 && name <= Integer.MAX_VALUE
        ? (int) name
        : ~(FIRST_LONG + longs.indexOf(name));
  }

  /** The names that are large integers, by their indices. */
  long[] longNames() {
    return longs.values();
  }

  /** An exclusive upper bound on {@code ~code} for all text names. */
  int codeBound() {
    return Arrays.stream(stripes).mapToInt(Stripe::size).max().orElseThrow() << STRIPE_BITS;
  }

  /** The text of the name whose code is {@code ~complement}, or null if there is none. */
  byte @Nullable [] text(int complement) {
    return stripes[complement % STRIPES].text(complement >>> STRIPE_BITS);
  }

  /**
   * A hash table with open addressing. Each slot has a name's hash in the high 32 bits and its
   * index + 1 in the low 32. Zero means empty.
   */
  private static final class Stripe {
    private final FastByteArrayOutputStream bytes = new FastByteArrayOutputStream();
    private final IntArrayList offsets = IntArrayList.of(0);
    private long[] slots = new long[16];

    synchronized int size() {
      return offsets.size() - 1;
    }

    synchronized byte @Nullable [] text(int name) {
      return name >= size()
          ? null
          : Arrays.copyOfRange(bytes.array, offsets.getInt(name), offsets.getInt(name + 1));
    }

    synchronized int intern(byte[] text, int from, int to, int hash) {
      int mask = slots.length - 1;
      int slot = hash & mask;
      for (; slots[slot] != 0; slot = (slot + 1) & mask) {
        int name = (int) slots[slot] - 1;
        if ((int) (slots[slot] >>> 32) == hash
            && Arrays.equals(
                bytes.array, offsets.getInt(name), offsets.getInt(name + 1), text, from, to)) {
          return name;
        }
      }
      if (bytes.length + to - from > GraphLimits.ALL_NAME_BYTES / STRIPES) {
        throw new BadInputException(TOO_MANY_BYTES);
      }
      int name = offsets.size() - 1;
      bytes.write(text, from, to - from);
      offsets.add(bytes.length);
      slots[slot] = (long) hash << 32 | (name + 1L);
      if (name > mask / 2) {
        grow();
      }
      return name;
    }

    private void grow() {
      long[] old = slots;
      slots = new long[2 * old.length];
      int mask = slots.length - 1;
      for (long entry : old) {
        if (entry != 0) {
          int slot = (int) (entry >>> 32) & mask;
          while (slots[slot] != 0) {
            slot = (slot + 1) & mask;
          }
          slots[slot] = entry;
        }
      }
    }
  }
}
