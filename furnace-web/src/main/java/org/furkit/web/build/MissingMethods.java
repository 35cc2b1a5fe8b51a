package org.furkit.web.build;

import java.util.ArrayList;
import java.util.List;
import org.furkit.web.jdk.Methods;
import org.teavm.model.BasicBlock;
import org.teavm.model.ClassHolder;
import org.teavm.model.ClassHolderTransformerContext;
import org.teavm.model.ClassReader;
import org.teavm.model.Instruction;
import org.teavm.model.MethodHolder;
import org.teavm.model.MethodReference;
import org.teavm.model.ValueType;
import org.teavm.model.Variable;
import org.teavm.model.instructions.BinaryInstruction;
import org.teavm.model.instructions.BinaryOperation;
import org.teavm.model.instructions.InvocationType;
import org.teavm.model.instructions.InvokeInstruction;
import org.teavm.model.instructions.NumericOperandType;
import org.teavm.vm.spi.TeaVMHost;
import org.teavm.vm.spi.TeaVMPlugin;

/** Makes TeaVM send calls of the methods that it lacks or gets wrong to {@link Methods}. */
public final class MissingMethods implements TeaVMPlugin {
  /** Jackson spells a float in ASCII with this deprecated constructor. */
  private static final MethodReference STRING_WITH_HIGH_BYTE =
      new MethodReference(
          String.class, "<init>", byte[].class, int.class, int.class, int.class, void.class);

  private static final MethodReference STRING_OF_BYTES =
      new MethodReference(String.class, "<init>", byte[].class, int.class, int.class, void.class);

  private static final MethodReference REMAINDER =
      new MethodReference(Methods.class, "remainder", double.class, double.class, double.class);

  @Override
  public void install(TeaVMHost host) {
    host.add(MissingMethods::transform);
  }

  private static void transform(ClassHolder type, ClassHolderTransformerContext context) {
    if (type.getName().startsWith("java.") || type.getName().startsWith(Methods.class.getName())) {
      return;
    }
    for (MethodHolder method : type.getMethods()) {
      if (method.getProgram() != null) {
        for (BasicBlock block : method.getProgram().getBasicBlocks()) {
          redirectCalls(block, context);
        }
      }
    }
  }

  private static void redirectCalls(BasicBlock block, ClassHolderTransformerContext context) {
    for (Instruction instruction : block) {
      if (instruction instanceof InvokeInstruction call) {
        if (call.getMethod().equals(STRING_WITH_HIGH_BYTE)) {
          List<? extends Variable> given = call.getArguments();
          call.setArguments(given.get(0), given.get(2), given.get(3));
          call.setMethod(STRING_OF_BYTES);
        } else if (call.getMethod().getClassName().startsWith("java.")) {
          redirect(call, context.getHierarchy().getClassSource().get(Methods.class.getName()));
        }
      } else if (instruction instanceof BinaryInstruction operator
          && operator.getOperation() == BinaryOperation.MODULO
          && operator.getOperandType() == NumericOperandType.DOUBLE) {
        operator.replace(callOfRemainder(operator));
      }
    }
  }

  private static InvokeInstruction callOfRemainder(BinaryInstruction operator) {
    InvokeInstruction call = new InvokeInstruction();
    call.setType(InvocationType.SPECIAL);
    call.setMethod(REMAINDER);
    call.setArguments(operator.getFirstOperand(), operator.getSecondOperand());
    call.setReceiver(operator.getReceiver());
    call.setLocation(operator.getLocation());
    return call;
  }

  private static void redirect(InvokeInstruction call, ClassReader standIns) {
    MethodReference called = call.getMethod();
    List<ValueType> signature = new ArrayList<>(List.of(called.getSignature()));
    List<Variable> arguments = new ArrayList<>(call.getArguments());
    if (call.getInstance() != null) {
      signature.add(0, ValueType.object(called.getClassName()));
      arguments.add(0, call.getInstance());
    }
    MethodReference standIn =
        new MethodReference(
            standIns.getName(), called.getName(), signature.toArray(ValueType[]::new));
    if (standIns.getMethod(standIn.getDescriptor()) != null) {
      call.setType(InvocationType.SPECIAL);
      call.setInstance(null);
      call.setMethod(standIn);
      call.setArguments(arguments.toArray(Variable[]::new));
    }
  }
}
