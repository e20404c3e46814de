package org.thalweg.formats.dxf;

import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.thalweg.formats.limits.Allowance;
import org.thalweg.formats.text.Numbers;
import org.thalweg.formats.text.Words;
import org.thalweg.model.io.InputException;

/** The block definitions of a drawing, and the limits on inserting them. */
final class Blocks {
  /** A block's own record, which holds its base point, and its entities. */
  record Block(Entity head, List<Entity> entities) {
    boolean isExternal() {
      return head.hasFlag(EXTERNAL);
    }
  }

  /** How many entities an insert unfolds to, and through how many levels. */
  private record Reach(double entities, int depth) {}

  private static final Reach EMPTY = new Reach(1, 1);
  private static final int EXTERNAL = 4;
  private static final int COLUMNS = 70;
  private static final int ROWS = 71;
  private static final int DEEPEST = 50;
  private static final int MOST_ENTITIES = 5_000_000;
  private static final int MOST_HELD = 15_000_000;

  private final Groups file;
  private final Map<String, Block> blocks = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
  private final Map<Block, Reach> reaches = new IdentityHashMap<>();
  private final List<Entity> inserts = new ArrayList<>();
  private final Allowance held = new Allowance(MOST_HELD, "numbers in blocks");
  private List<Entity> open = new ArrayList<>();

  Blocks(Groups file) {
    this.file = file;
  }

  static int columns(Entity insert) {
    return (int) Math.max(1, insert.number(COLUMNS, 1));
  }

  static int rows(Entity insert) {
    return (int) Math.max(1, insert.number(ROWS, 1));
  }

  /** Takes the next record of the BLOCKS section. */
  void define(Entity record) {
    held.spend(record.size());
    if (record.type().equals("BLOCK")) {
      open = new ArrayList<>();
      blocks.put(record.name(), new Block(record, open));
    } else if (record.type().equals("ENDBLK")) {
      open = new ArrayList<>();
    } else if (record.isShown()) {
      open.add(record);
    }
  }

  /** Keeps an insert of model space until all blocks are known. */
  void postpone(Entity insert) {
    held.spend(insert.size());
    inserts.add(insert);
  }

  Optional<Block> named(String name) {
    return Optional.ofNullable(blocks.get(name));
  }

  /** The inserts of model space, which are measured first so that a refusal is quick. */
  List<Entity> checkedInserts() throws InputException {
    double entities = 0;
    for (Entity insert : inserts) {
      entities += reach(insert, new ArrayList<>()).entities();
      if (entities > MOST_ENTITIES) {
        throw file.fault(
            insert.place(),
            "with the block %s, blocks unfold to more than the limit of %s entities. Export only the layers that the site needs."
                .formatted(Words.quote(insert.name()), Numbers.grouped(MOST_ENTITIES)));
      }
    }
    return inserts;
  }

  private Reach reach(Entity insert, List<String> within) throws InputException {
    Optional<Block> found = named(insert.name());
    if (found.isEmpty()) {
      return new Reach(1, 0);
    }
    Block block = found.get();
    String name = block.head().name();
    if (within.contains(name)) {
      throw file.fault(
          insert.place(),
          "the block "
              + Words.quote(name)
              + " contains itself. Repair the drawing (AUDIT), and export it again.");
    }
    if (within.size() + reaches.getOrDefault(block, EMPTY).depth() > DEEPEST) {
      throw file.fault(
          insert.place(),
          "blocks are nested deeper than the limit of " + DEEPEST + ". Explode the outer ones.");
    }
    if (!reaches.containsKey(block)) {
      within.add(name);
      reaches.put(block, reach(block, within));
      within.remove(name);
    }
    Reach once = reaches.get(block);
    return new Reach(once.entities() * columns(insert) * rows(insert), once.depth());
  }

  private Reach reach(Block block, List<String> within) throws InputException {
    Reach all = EMPTY;
    for (Entity entity : block.entities()) {
      Reach part = entity.type().equals("INSERT") ? reach(entity, within) : new Reach(1, 0);
      all = new Reach(all.entities() + part.entities(), Math.max(all.depth(), 1 + part.depth()));
    }
    return all;
  }
}
