package org.mapschema.verification.check;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.concurrent.CancellationException;
import java.util.function.BooleanSupplier;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.mapschema.core.Instance;
import org.mapschema.core.testing.Samples;

class GoalTest {
  private static Goal goal(Instance instance, BooleanSupplier cancelled)
      throws InvalidCertificateException {
    long[] inputs = LongStream.range(0, instance.inputCount()).toArray();
    return new Goal(instance, inputs, true, Integer.MAX_VALUE, 1, 2, cancelled);
  }

  private static long copies(long size, int partners) throws InvalidCertificateException {
    return goal(Instance.x2y(4, new long[] {1}, Samples.repeat(size, partners)), () -> false)
        .copiesBeyond(0, 0);
  }

  @Test
  void packsExactlyUpTo20InputsAndByVolumeBeyond() throws InvalidCertificateException {
    assertThat(copies(2, 19)).isEqualTo(19);
    assertThat(copies(2, 20)).isEqualTo(14);
    assertThat(copies(0, 20)).isEqualTo(1);
  }

  @Test
  void takesUpTo53Inputs() throws InvalidCertificateException {
    assertThat(copies(1, 52)).isEqualTo(18);
    assertThatThrownBy(() -> copies(1, 53)).hasMessageContaining("from 2 to 53");
  }

  @Test
  void aLongLoopNoticesACancellation() throws InvalidCertificateException {
    Goal goal = goal(Samples.unit(12, 12), () -> true);
    assertThatThrownBy(() -> UsableSets.of(goal)).isInstanceOf(CancellationException.class);
    assertThatThrownBy(() -> goal.copiesBeyond(0, 0)).isInstanceOf(CancellationException.class);
    assertThatThrownBy(() -> new SubsetSums(goal).of(1)).isInstanceOf(CancellationException.class);
  }
}
