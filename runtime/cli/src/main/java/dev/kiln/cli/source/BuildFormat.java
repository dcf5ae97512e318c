package dev.kiln.cli.source;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.zip.CRC32;

/**
 * A build as bytes: the key, the fields in their order, and a checksum. There is no version, since
 * the key covers the jar of this class.
 */
final class BuildFormat {
  private BuildFormat() {}

  static byte[] write(String key, Build build) {
    Writer out = new Writer();
    out.text(key);
    out.map(build.inputs().files(), BuildFormat::encode);
    out.map(build.inputs().folders(), BuildFormat::encode);
    out.number(build.messages().size());
    for (Message message : build.messages()) {
      out.text(message.file());
      out.text(message.text());
      out.number(message.isOnSpeed() ? 1 : 0);
    }
    out.number(build.declared().size());
    build.declared().forEach(out::text);
    out.map(build.homes(), BuildFormat::encode);
    out.map(build.classes(), Function.identity());
    out.map(build.generatedSources(), Function.identity());
    out.number(checksum(out.bytes.toByteArray(), out.bytes.size()));
    return out.bytes.toByteArray();
  }

  /** Returns nothing if the bytes are damaged, or are those of another key. */
  static Optional<Build> read(String key, byte[] bytes) {
    ByteBuffer in = ByteBuffer.wrap(bytes);
    int end = bytes.length - Integer.BYTES;
    if (end < Integer.BYTES || in.getInt(end) != checksum(bytes, end) || !text(in).equals(key)) {
      return Optional.empty();
    }
    return Optional.of(
        new Build(
            new Inputs(map(in, BuildFormat::text), map(in, BuildFormat::text)),
            list(in, _ -> new Message(text(in), text(in), in.getInt() != 0)),
            list(in, BuildFormat::text),
            map(in, BuildFormat::text),
            map(in, BuildFormat::block),
            map(in, BuildFormat::block),
            Map.of()));
  }

  private static <T> List<T> list(ByteBuffer in, Function<ByteBuffer, T> element) {
    List<T> list = new ArrayList<>();
    for (int left = in.getInt(); left > 0; left--) {
      list.add(element.apply(in));
    }
    return list;
  }

  private static <T> Map<String, T> map(ByteBuffer in, Function<ByteBuffer, T> value) {
    Map<String, T> map = new TreeMap<>();
    for (int left = in.getInt(); left > 0; left--) {
      map.put(text(in), value.apply(in));
    }
    return map;
  }

  private static String text(ByteBuffer in) {
    return new String(block(in), UTF_8);
  }

  private static byte[] block(ByteBuffer in) {
    byte[] block = new byte[in.getInt()];
    in.get(block);
    return block;
  }

  private static byte[] encode(String text) {
    return text.getBytes(UTF_8);
  }

  private static int checksum(byte[] bytes, int length) {
    CRC32 crc = new CRC32();
    crc.update(bytes, 0, length);
    return (int) crc.getValue();
  }

  private static final class Writer {
    final ByteArrayOutputStream bytes = new ByteArrayOutputStream();

    void number(int number) {
      bytes.writeBytes(ByteBuffer.allocate(Integer.BYTES).putInt(number).array());
    }

    void block(byte[] block) {
      number(block.length);
      bytes.writeBytes(block);
    }

    void text(String text) {
      block(encode(text));
    }

    <T> void map(Map<String, T> map, Function<T, byte[]> encoding) {
      number(map.size());
      map.forEach(
          (name, value) -> {
            text(name);
            block(encoding.apply(value));
          });
    }
  }
}
