package org.sunzi.internal.number;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Locale;
import org.sunzi.ring.Rational;

/** Writes a constant's formula with the brackets that it needs. */
final class ConstantText {
    private static final int SUM = 1;
    private static final int PRODUCT = 2;
    private static final int POWER = 3;
    private static final int ATOM = 4;

    private ConstantText() {}

    static String of(ConstantTree expression) {
        StringBuilder text = new StringBuilder();
        Deque<Object> pending = new ArrayDeque<>(List.of(expression));
        while (!pending.isEmpty()) {
            switch (pending.pop()) {
                case ConstantTree node -> parts(node).reversed().forEach(pending::push);
                case List<?> parts -> parts.reversed().forEach(pending::push);
                case Object word -> text.append(word);
            }
        }
        return text.toString();
    }

    private static List<Object> parts(ConstantTree node) {
        return switch (node.operator()) {
            case RATIONAL, ROUNDED, ENCLOSURE -> List.of(node.value(Object.class));
            case I -> List.of("I");
            case PI -> List.of("pi");
            case ADD -> infix(node, SUM, " + ", PRODUCT);
            case SUBTRACT -> infix(node, SUM, " - ", PRODUCT);
            case MULTIPLY -> infix(node, PRODUCT, "*", PRODUCT);
            case DIVIDE -> infix(node, PRODUCT, "/", POWER);
            case POWER -> isSquareRoot(node) ? call("sqrt", node) : infix(node, ATOM, "^", ATOM);
            case NEGATE -> List.of("-", operand(node, 0, PRODUCT));
            default -> call(node.operator().name().toLowerCase(Locale.ROOT), node);
        };
    }

    private static boolean isSquareRoot(ConstantTree power) {
        return power.operands()
                .get(1)
                .rational()
                .filter(Rational.of(1, 2)::equals)
                .isPresent();
    }

    private static List<Object> call(String function, ConstantTree node) {
        return List.of(function, "(", node.operands().getFirst(), ")");
    }

    private static List<Object> infix(ConstantTree node, int left, String sign, int right) {
        return List.of(operand(node, 0, left), sign, operand(node, 1, right));
    }

    private static Object operand(ConstantTree node, int index, int least) {
        ConstantTree operand = node.operands().get(index);
        return binding(operand) >= least ? operand : List.of("(", operand, ")");
    }

    private static int binding(ConstantTree node) {
        return switch (node.operator()) {
            case ADD, SUBTRACT, NEGATE, ENCLOSURE -> SUM;
            case MULTIPLY, DIVIDE -> PRODUCT;
            case POWER -> isSquareRoot(node) ? ATOM : POWER;
            case RATIONAL, ROUNDED -> {
                String text = node.value(Object.class).toString();
                yield text.startsWith("-") ? SUM : text.contains("/") ? PRODUCT : ATOM;
            }
            default -> ATOM;
        };
    }
}
