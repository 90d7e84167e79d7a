package dev.troupe.protocol.internal.wire;

import java.util.List;

/**
 * A value as {@link MessageCodec} has serialized it.
 *
 * @param structure the Kryo bytes, which hold an index in place of each primitive array
 * @param arrays the value's own primitive arrays, which are not copied
 */
public record SerializedValue(byte[] structure, List<Object> arrays) {}
