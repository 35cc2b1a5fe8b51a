package org.furkit.json.form;

import java.io.IOException;
import java.util.List;
import org.furkit.core.model.Chip;
import org.furkit.json.io.JsonInput;
import org.furkit.json.io.JsonOutput;
import org.furkit.json.shape.Composite;
import org.furkit.json.shape.Member;

/**
 * A chip, whose flags are read by the types that its description gives them. That has to wait until
 * the whole object is read, since the chip's type may stand after its flags.
 *
 * @param plain the chip with its flags as text
 */
record ChipShape(Composite<Chip> plain) implements Composite<Chip> {
  @Override
  public Chip read(JsonInput in) throws IOException {
    Chip chip = plain.read(in);
    return chip.flags().isEmpty() ? chip : chip.withFlags(TypedFlags.read(chip, in));
  }

  @Override
  public void schema(JsonOutput out) throws IOException {
    plain.schema(out);
    TypedFlags.schema(out);
  }

  @Override
  public void write(Chip chip, JsonOutput out) throws IOException {
    plain.write(chip, out);
  }

  @Override
  public boolean same(Chip a, Chip b) {
    return plain.same(a, b);
  }

  @Override
  public List<Member<?>> members(Chip chip) {
    return plain.members(chip);
  }

  @Override
  public List<Member<?>> written(Chip chip) {
    return plain.written(chip);
  }

  @Override
  public Chip assemble(List<Member<?>> members) {
    return plain.assemble(members);
  }
}
