package org.mapschema.exact.internal.tree.placement;

import com.google.common.primitives.Ints;
import com.google.common.primitives.Longs;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.stream.Stream;
import org.mapschema.core.internal.engine.SearchContext;
import org.mapschema.exact.internal.tree.ProofLog;
import org.mapschema.exact.internal.tree.WorkStealing;

/** One thread's depth-first walk through its jobs. */
final class PlacementWorker {
  /**
   * Part of a node.
   *
   * @param inputs the placed inputs, in order
   * @param placed their patterns
   * @param copies the least copies
   * @param input the input of the round that has begun, or -1 at the root
   * @param patterns those of that round to try; if there are none, the job is the later rounds
   * @param log where its steps go
   */
  record Job(
      List<Integer> inputs,
      List<Long> placed,
      List<Integer> copies,
      int input,
      List<Long> patterns,
      ProofLog log) {}

  /** Nearer the leaves than this, a job is not worth handing over. */
  private static final int LEAST_UNPLACED = 5;

  private final SearchContext search;
  private final WorkStealing<Job> workers;
  private final PlacementPath path;
  private ProofLog log = ProofLog.off();
  private int top;

  /** For each depth, the logs of what was handed over, the last part first. */
  private final List<Deque<ProofLog>> handedOver;

  /** For each depth, whether the rounds after the present one are another job's. */
  private final boolean[] lastRound;

  PlacementWorker(SearchContext search, WorkStealing<Job> workers, PlacementPath path) {
    this.search = search;
    this.workers = workers;
    this.path = path;

    handedOver =
        Stream.<Deque<ProofLog>>generate(ArrayDeque::new).limit(path.state.inputs).toList();
    lastRound = new boolean[path.state.inputs];
  }

  boolean closes(Job job) {
    log = job.log;
    top = job.inputs.size();
    Node node =
        path.moveTo(Ints.toArray(job.inputs), Longs.toArray(job.placed), Ints.toArray(job.copies));
    if (job.input < 0) {
      explore(node);
    } else if (job.patterns.isEmpty()) {
      node.addCopy(job.input);
      playRounds(node);
    } else {
      node.resumeRound(job.input, Longs.toArray(job.patterns));
      lastRound[top] = true;
      tryPatterns(node);
    }
    return !path.meter.isStopped() && !log.isFull();
  }

  private void explore(Node node) {
    if (path.state.unplaced == 0) {
      search.offer(path.state.schema(), PatternSearch.NAME);
      path.limits.tighten();
    } else {
      node.addForcedCopies(log);
      playRounds(node);
    }
    log.done();
  }

  private void playRounds(Node node) {
    int depth = path.state.depth();
    lastRound[depth] = false;
    while (!lastRound[depth] && node.isOpen() && !path.meter.poll()) {
      Ordering.beginRound(path, node);

      log.round(node.input);
      tryPatterns(node);
      node.addCopy(node.input);
    }
  }

  private void tryPatterns(Node node) {
    Deque<ProofLog> forks = handedOver.get(path.state.depth());
    while (node.next < node.end && !path.meter.poll()) {
      long pattern = node.patterns[node.next++];
      if (log.isFull()) {
        path.meter.giveUp();
      }
      if (workers.isHungry()) {
        handOver();
      }
      log.pattern(pattern);
      explore(path.descend(node.input, pattern, node.copies));
      path.state.remove();
    }
    while (!forks.isEmpty()) {
      log.splice(forks.pop());
    }
  }

  /** Gives away the later rounds, or else half the patterns, of the highest node that has any. */
  private void handOver() {
    Placement state = path.state;
    for (int depth = top;
        depth <= Math.min(state.depth(), state.inputs - LEAST_UNPLACED);
        depth++) {
      Node node = path.at(depth);
      if (!lastRound[depth] || node.next < node.end) {
        int keep = lastRound[depth] ? (node.next + node.end) / 2 : node.end;
        List<Integer> inputs = List.copyOf(Ints.asList(state.order).subList(0, depth));
        ProofLog fork = log.fork();
        workers.add(
            new Job(
                inputs,
                inputs.stream().map(i -> state.patterns[i]).toList(),
                List.copyOf(Ints.asList(node.copies)),
                node.input,
                List.copyOf(Longs.asList(node.patterns).subList(keep, node.end)),
                fork));
        handedOver.get(depth).push(fork);
        node.end = keep;
        lastRound[depth] = true;
        return;
      }
    }
  }
}
