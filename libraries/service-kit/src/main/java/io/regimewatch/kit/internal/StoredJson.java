package io.regimewatch.kit.internal;

import io.regimewatch.kit.Packer;
import io.regimewatch.kit.Unpacker;
import io.regimewatch.schemas.Event;
import io.regimewatch.schemas.Json;

/** An event in a state store: a version byte and its JSON. The first release stored the JSON alone. */
public final class StoredJson {
    private static final int FORMAT = 2;

    private StoredJson() {}

    public static byte[] pack(Event event) {
        return new Packer(FORMAT).putBytes(Json.write(event)).toBytes();
    }

    /** The JSON of a stored value in either format. */
    public static byte[] json(byte[] stored) {
        return stored[0] == '{' ? stored : new Unpacker(stored, FORMAT).getBytes();
    }

    public static <T extends Event> T unpack(byte[] stored, Class<T> type) {
        return Json.read(json(stored), type);
    }
}
