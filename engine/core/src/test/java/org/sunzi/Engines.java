package org.sunzi;

import java.util.List;
import org.sunzi.internal.lift.Context;
import org.sunzi.internal.lift.Primes;

/** The engines that every operation is tested on. */
public final class Engines {
    /** Takes 2, 3, 5, … for its primes, so that unlucky ones are common. */
    public static final Engine TINY_PRIMES = of(Context.standard().with(Primes.TINY));

    /** Takes primes so wide that only a few products fit between reductions. */
    public static final Engine WIDE_PRIMES = of(Context.standard().with(Primes.from((1 << 26) - (1 << 20))));

    public static final List<Engine> ALL = List.of(Engine.standard(), TINY_PRIMES, WIDE_PRIMES);

    private Engines() {}

    public static Engine of(Context context) {
        return new Engine(context);
    }
}
