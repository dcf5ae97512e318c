package dev.kiln.samples.benchmark;

import static org.assertj.core.api.Assertions.assertThat;

import dev.kiln.Backend;
import dev.kiln.DType;
import dev.kiln.NDArray;
import dev.kiln.samples.benchmark.arrays.ArrayWork;
import dev.kiln.samples.benchmark.jobs.Job;
import dev.kiln.samples.benchmark.jobs.Way;
import dev.kiln.samples.benchmark.pairs.Formula;
import dev.kiln.samples.benchmark.pairs.PlainMethods;
import dev.kiln.samples.benchmark.pairs.Unstored;
import dev.kiln.samples.benchmark.pairs.Work;
import dev.kiln.samples.benchmark.routines.Routine;
import dev.kiln.samples.benchmark.toolbox.CholeskyWork;
import dev.kiln.samples.benchmark.toolbox.StencilWork;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;

/** Each job accepts the answers of Kiln and of plain Java, and refuses one with a wrong value. */
class JobsTest {
  @BeforeAll
  static void compilePlainMethods(@TempDir Path folder) throws IOException {
    PlainMethods.compile(Path.of(System.getProperty("kiln.root")), folder);
    System.setProperty(PlainMethods.FOLDER, folder.toString());
  }

  static Stream<Formula> formulas() {
    return Stream.of(Formula.Family.values()).flatMap(family -> family.formulas().stream());
  }

  @ParameterizedTest
  @MethodSource("formulas")
  void matrices(Formula formula) {
    for (DType dtype : List.of(DType.F32, DType.F64)) {
      check(Work.square(formula, 19, 21, dtype), Way.KILN, Way.PLAIN);
      check(Work.square(formula, 6, 21, dtype).intoExisting(), Way.KILN, Way.SEQUENTIAL);
      check(Work.rectangle(formula, 1, 7, 21, dtype), Way.KILN, Way.PLAIN);
      check(Work.rectangle(formula, 9, 4, 21, dtype), Way.KILN, Way.PLAIN);
    }
  }

  @ParameterizedTest
  @EnumSource
  void routines(Routine.Kind kind) {
    check(new Routine(kind, 301), Way.KILN, Way.PLAIN);
  }

  @ParameterizedTest
  @EnumSource
  void arrayOperations(ArrayWork.Kind kind) {
    check(new ArrayWork(kind, 41, 41, DType.F64), Way.KILN);
  }

  @ParameterizedTest
  @EnumSource
  void unstoredMatrices(Unstored.Kind kind) {
    check(new Unstored(kind, 301), Way.KILN);
  }

  @Test
  void toolbox() {
    check(new StencilWork(StencilWork.Kind.CONVOLVE, 41), Way.KILN);
    check(new StencilWork(StencilWork.Kind.DILATE, 41), Way.KILN);
    check(new CholeskyWork(41), Way.KILN);
  }

  private static void check(Job job, Way... ways) {
    for (Way way : ways) {
      NDArray answer = Backend.named("java").run(() -> job.answer(way, job.prepare(way).get()));
      assertThat(job.error(answer)).as("%s by %s", job, way).isLessThanOrEqualTo(job.tolerance());

      double[] values = answer.toDoubleArray();
      values[values.length / 2] = values[values.length / 2] == 0 ? 1 : 0;
      NDArray wrong = NDArray.of(values, answer.shape()).astype(answer.dtype());
      assertThat(job.error(wrong)).as("%s, spoilt", job).isGreaterThan(job.tolerance());
    }
  }
}
