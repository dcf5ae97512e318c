package dev.kiln.formats;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import dev.kiln.DType;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class BinaryTest extends FileFixture {
  private static byte[] npy(int version, String descr, String shape, String hex) {
    String header = "{'descr': " + descr + ", 'fortran_order': False, 'shape': " + shape + ", }\n";
    ByteBuffer bytes = ByteBuffer.allocate(999).order(ByteOrder.LITTLE_ENDIAN);
    bytes.put("\223NUMPY".getBytes(ISO_8859_1)).put((byte) version).put((byte) 0);
    bytes.putShort((short) header.length()).put(new byte[version == 1 ? 0 : 2]);
    bytes.put(header.getBytes(ISO_8859_1)).put(HexFormat.of().parseHex(hex));
    return Arrays.copyOf(bytes.array(), bytes.position());
  }

  private static byte[] nda(ByteOrder order, long rows, long columns) {
    ByteBuffer bytes = ByteBuffer.allocate(48).order(order);
    bytes.putInt(0x4E444152).putInt(1).putLong(2).putLong(rows).putLong(columns);
    return bytes.putDouble(1.5).putDouble(-2).array();
  }

  @ParameterizedTest
  @CsvSource({
    "|b1, 01, BOOL, 1",
    "|i1, fe, I8, -2",
    "|u1, fe, U8, 254",
    ">i2, fffe, I16, -2",
    "<u2, feff, U16, 65534",
    ">i4, fffffffe, I32, -2",
    ">u4, fffffffe, U32, 4294967294",
    ">i8, fffffffffffffffe, I64, -2",
    ">u8, 8000000000000000, U64, 9223372036854775808",
    "<f2, 003e, F32, 1.5",
    ">f2, 3e00, F32, 1.5",
    ">f4, 3fc00000, F32, 1.5",
    ">f8, 3ff8000000000000, F64, 1.5"
  })
  void readsEveryNpyTypeInEveryVersion(String descr, String hex, DType type, double value) {
    for (int version = 1; version <= 3; version++) {
      var file = file(npy(version, "'" + descr + "'", "(1L, 2L)", hex + hex));
      assertMatrix(file, 2, value, value);
      assertThat(file.read().values().dtype()).isEqualTo(type);
    }
  }

  @Test
  void refusesOtherNpyTypesByName() {
    assertRefused(file(npy(1, "'|O'", "(1,)", "")), "object array");
    assertRefused(file(npy(1, "'<c32'", "(1,)", "")), "complex");
    assertRefused(file(npy(3, "[('a', '<f8')]", "(1,)", "")), "structured");
    assertRefused(file(npy(1, "'<U3'", "(1,)", "")), "strings");
    assertRefused(file(npy(4, "'<f8'", "(1,)", "")), "version 4");
  }

  @Test
  void refusesAHeaderThatClaimsMoreThanTheFileHolds() throws IOException {
    byte[] lying = npy(1, "'<f8'", "(1000000, 1000000)", "00");
    assertRefused(file(lying), "1000000 x 1000000", "8000000000000 bytes", "only 1");
    assertRefused(file(gzip(lying)), "8000000000000 bytes");
    assertRefused(file(npy(1, "'<f8'", "(4294967296, 4294967296)", "")), "truncated");
    assertRefused(file(npy(1, "'<f8'", "(-1,)", "")), "impossible shape");
    assertRefused(file(nda(ByteOrder.BIG_ENDIAN, 1L << 40, 2)), "truncated", "only 16");
    assertRefused(file(nda(ByteOrder.BIG_ENDIAN, -1, 2)), "impossible size");
  }

  @Test
  void refusesAFileCutAtAnyByte() {
    for (byte[] whole :
        List.of(npy(2, "'<i2'", "(2,)", "01000200"), nda(ByteOrder.LITTLE_ENDIAN, 1, 2))) {
      for (int length = 6; length < whole.length; length++) {
        assertRefused(file(Arrays.copyOf(whole, length)), "truncated");
      }
    }
  }

  @Test
  void notesBytesAfterTheArray() {
    assertMatrix(file(nda(ByteOrder.BIG_ENDIAN, 1, 1)), 1, 1.5);
    assertNoted("8 bytes");
  }

  @Test
  void readsNdaInEitherByteOrder() throws IOException {
    assertMatrix(file(nda(ByteOrder.BIG_ENDIAN, 1, 2)), 2, 1.5, -2);
    assertMatrix(file(gzip(nda(ByteOrder.LITTLE_ENDIAN, 2, 1))), 1, 1.5, -2);
    assertMatrix(file("RADN,x\n1,2\n"), 2, 1, 2);
  }

  @Test
  void choosesColumnsByNumber() {
    var file = file(npy(1, "'|i1'", "(2, 3)", "010203040506"));
    assertMatrix(file.columns("3", "1"), 2, 3, 1, 6, 4);
    assertMatrix(file.drop("1"), 2, 2, 3, 5, 6);
    assertMatrix(file.drop("2", "2"), 2, 1, 3, 4, 6);
    assertRefused(file.drop("3", "1", "2"), "no column");
    assertThat(file(npy(1, "'|i1'", "(0, 2000000000)", "")).drop("7").read().values().shape())
        .containsExactly(0, 1_999_999_999);
    assertRefused(file.columns("x"), "have no names");
    assertRefused(file(npy(1, "'|i1'", "(1,)", "01")).drop("1"), "need a matrix");
  }

  @Test
  void aComplexMatrixGivesUpColumnsLikeAnyOther() {
    byte[] pair = npy(1, "'>c8'", "(1, 2)", "3f800000400000004040000040800000");
    assertThat(file(pair).drop("1").read().values()).hasToString("[[3.0+4.0i]]");
  }
}
