package org.sunzi.internal.cli.batch;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.core.StreamReadFeature;
import java.io.IOException;
import java.io.StringWriter;
import java.util.Arrays;
import java.util.function.Consumer;

/** Opens a record of the form {@code {"id": …, "matrix": …}}. Other members are skipped. */
final class Envelope {
    /** An entry's length is for the matrix's reader to limit. */
    private static final JsonFactory JSON = JsonFactory.builder()
            .enable(StreamReadFeature.STRICT_DUPLICATE_DETECTION)
            .streamReadConstraints(StreamReadConstraints.builder()
                    .maxNumberLength(Integer.MAX_VALUE)
                    .maxStringLength(Integer.MAX_VALUE)
                    .build())
            .build();

    private Envelope() {}

    /** Returns the matrix's bytes. {@code ids} hears the id, as JSON, even if the record goes wrong after it. */
    static byte[] open(byte[] record, Consumer<String> ids) {
        byte[] matrix = null;
        try (JsonParser parser = JSON.createParser(record)) {
            parser.nextToken();
            for (String name = parser.nextFieldName(); name != null; name = parser.nextFieldName()) {
                JsonToken token = parser.nextToken();
                if (name.equals("id")) {
                    ids.accept(token.isNumeric() ? parser.getText() : copy(parser));
                } else if (!name.equals("matrix")) {
                    parser.skipChildren();
                } else if (token == JsonToken.START_ARRAY) {
                    matrix = Arrays.copyOfRange(record, offset(parser), offset(parser.skipChildren()) + 1);
                } else if (token == JsonToken.VALUE_STRING) {
                    matrix = Bytes.of(parser.getText());
                } else {
                    throw new IllegalArgumentException("\"matrix\" must be a list of rows");
                }
            }
            if (parser.nextToken() != null) throw new IllegalArgumentException("there is more after the object");
        } catch (IOException e) {
            String cause = e instanceof JsonProcessingException json ? json.getOriginalMessage() : e.getMessage();
            throw new IllegalArgumentException(
                    "bad JSON: " + String.valueOf(cause).replaceFirst(" \\((for|start) .*", ""), e);
        }
        if (matrix == null) throw new IllegalArgumentException("the object has no \"matrix\"");
        return matrix;
    }

    private static int offset(JsonParser parser) {
        return (int) parser.currentTokenLocation().getByteOffset();
    }

    private static String copy(JsonParser parser) throws IOException {
        StringWriter text = new StringWriter();
        try (JsonGenerator generator = JSON.createGenerator(text)) {
            generator.copyCurrentStructureExact(parser);
        }
        return text.toString();
    }
}
