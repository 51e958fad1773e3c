package org.sunzi.internal.cli.write;

import org.sunzi.internal.cli.option.Option;
import org.sunzi.internal.cli.option.Options;

/** The forms in which a result can be written. */
public enum Target {
    TEXT,
    JSON;

    public static Target of(Options options) {
        String to = options.choice(Option.TO, "text", "json");
        return options.has(Option.JSON) || to.equals("json") ? JSON : TEXT;
    }

    public void print(Result result, Output out) {
        if (this == JSON) new JsonPrinter(out).line(result);
        else TextPrinter.print(result, out);
    }
}
