package dev.pincer.exact.learning.proof;

import dev.pincer.exact.learning.kernel.IntList;
import dev.pincer.model.certificate.DerivationCertificate;
import dev.pincer.model.certificate.ProofBytes;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.BitSet;
import java.util.zip.Deflater;

/**
 * Reads a log backwards and keeps what one record needs. Seen that way, a clause's first citation
 * is its last use: it takes a slot there and frees it where it is derived, so the checker never
 * holds more clauses than the solvers did. The log shrinks as the proof grows.
 */
final class Pruner {
  /** The slot of the clauses that nothing cites. */
  private static final int SCRATCH_SLOT = 0;

  /** The checker refuses what expands 16 times. Huffman codes alone never pass this ratio. */
  private static final int MOST_RATIO = 8;

  private final BlockStack.Space space;
  private final BitSet needed = new BitSet();
  private final SlotTable slots = new SlotTable();
  private final NumberBuffer backwards = new NumberBuffer();

  Pruner(BlockStack.Space space) {
    this.space = space;
  }

  ProofBytes prune(BlockStack log, int goal) throws IOException {
    needed.set(goal);
    BlockStack pruned = new BlockStack(space);
    try {
      while (log.count() > 0) {
        pruned.push(pruneBlock(new NumberBuffer(log.pop())));
      }
      return compress(pruned);
    } finally {
      pruned.discard();
    }
  }

  private byte[] pruneBlock(NumberBuffer block) {
    int first = block.next();
    IntList starts = new IntList();
    while (block.position < block.size) {
      starts.add(block.position);
      int length = block.next();
      block.position += length;
    }
    IntList cuts = new IntList();
    cuts.add(0);
    backwards.size = 0;
    for (int index = starts.size - 1; index >= 0; index--) {
      if (needed.get(first + index)) {
        block.position = starts.items[index];
        keep(first + index, block);
        cuts.add(backwards.size);
      }
    }
    NumberBuffer forwards = new NumberBuffer();
    for (int index = cuts.size - 1; index > 0; index--) {
      forwards.put(backwards, cuts.items[index - 1], cuts.items[index]);
    }
    return forwards.take();
  }

  private void keep(int record, NumberBuffer block) {
    int length = block.next();
    int end = block.position + length;
    if (block.next() == DerivationLog.CLAUSE) {
      backwards.put(Recorder.FIRST_CLAUSE_TAG + slots.release(record, SCRATCH_SLOT));
    }
    for (int i = 0; i < 2; i++) {
      int reliedOn = block.next() - 1;
      if (reliedOn >= 0) {
        needed.set(reliedOn);
      }
    }
    int citations = block.next();
    int firstCitation = block.position;
    for (int i = 0; i < 2 * citations; i++) {
      block.next();
    }
    int copied = block.position;
    block.position = firstCitation;
    for (int i = 0; i < citations; i++) {
      int gap = block.next();
      int cited = block.next();
      backwards.put(block, copied, copied + gap);
      copied += gap;
      needed.set(cited);
      backwards.put(Recorder.clauseStep(slots.slotOf(cited)));
    }
    backwards.put(block, copied, end);
  }

  private ProofBytes compress(BlockStack pruned) throws IOException {
    BlockStack proof = new BlockStack(space);
    Deflater deflater = new Deflater(Deflater.BEST_SPEED);
    byte[] buffer = new byte[DerivationLog.BLOCK_BYTES];
    try {
      deflater.setInput(DerivationCertificate.HEADER.getBytes(StandardCharsets.US_ASCII));
      byte[] block = new byte[0];
      int position = 0;
      while (!deflater.finished()) {
        if (deflater.needsInput() && position == block.length && pruned.count() > 0) {
          block = pruned.pop();
          position = 0;
        }
        if (deflater.needsInput() && (position < block.length || pruned.count() > 0)) {
          if (deflater.getBytesRead() > MOST_RATIO * deflater.getBytesWritten() + buffer.length) {
            deflater.setStrategy(Deflater.HUFFMAN_ONLY);
          }
          // One clause can fill a block of megabytes, so the ratio is tested within it too.
          int slice = Math.min(block.length - position, buffer.length);
          deflater.setInput(block, position, slice);
          position += slice;
        } else if (deflater.needsInput()) {
          deflater.finish();
        }
        int length = deflater.deflate(buffer);
        if (length > 0) {
          proof.push(Arrays.copyOf(buffer, length));
        }
      }
      return proof;
    } catch (IOException e) {
      proof.discard();
      throw e;
    } finally {
      deflater.end();
    }
  }
}
