package dev.kiln.samples.benchmark.timing;

import dev.kiln.DType;
import dev.kiln.NDArray;
import dev.kiln.samples.benchmark.jobs.Job;
import dev.kiln.samples.benchmark.jobs.NotOffered;
import dev.kiln.samples.benchmark.jobs.Way;
import dev.kiln.samples.benchmark.pairs.Crowd;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.nio.file.Path;
import java.util.Base64;

/** The JVM that is measured. Each line of its input is an answer's file, a time and a job. */
final class Worker {
  /** The system property that has it run 50 kernels until they are warm, before any job. */
  static final String CROWD = "benchmark.crowd";

  private Worker() {}

  /** Takes the {@link Way} to do its jobs. */
  public static void main(String[] args) throws IOException, ClassNotFoundException {
    Way way = Way.valueOf(args[0]);
    if (Boolean.getBoolean(CROWD)) {
      warmCrowd();
    }
    for (String line = IO.readln(); line != null; line = IO.readln()) {
      String[] fields = line.split("\t", -1);
      Result result =
          measure(decode(fields[2]), way, Double.parseDouble(fields[1]), Path.of(fields[0]));
      IO.println(Child.RESULT + result.text());
    }
  }

  private static Result measure(Job job, Way way, double seconds, Path answer) {
    try {
      Calls calls = new Calls(job.prepare(way));
      Result result = seconds == 0 ? calls.once() : calls.untilSteady(seconds, way == Way.KILN);
      job.answer(way, calls.last()).save(answer);
      return result;
    } catch (NotOffered _) {
      return Result.NOT_OFFERED;
    }
  }

  /** Each call is large enough to start a warm-up, and the last goes through the vector code. */
  private static void warmCrowd() {
    for (Crowd.Member member : Crowd.members(32)) {
      NDArray x =
          NDArray.uniform(
              1, 0, 1, DType.F32, member.features() < 32 ? 5000 : 1200, member.features());
      new Calls(() -> member.kernel().matrix(x)).untilKilnIsWarm();
    }
  }

  static String encode(Job job) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ObjectOutputStream out = new ObjectOutputStream(bytes)) {
      out.writeObject(job);
    }
    return Base64.getEncoder().encodeToString(bytes.toByteArray());
  }

  private static Job decode(String text) throws IOException, ClassNotFoundException {
    try (var in =
        new ObjectInputStream(new ByteArrayInputStream(Base64.getDecoder().decode(text)))) {
      return (Job) in.readObject();
    }
  }
}
