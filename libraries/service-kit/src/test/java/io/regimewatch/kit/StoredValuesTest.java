package io.regimewatch.kit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.regimewatch.kit.internal.StoredJson;
import io.regimewatch.schemas.Json;
import io.regimewatch.schemas.Limits;
import io.regimewatch.schemas.Price;
import java.time.LocalDate;
import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class StoredValuesTest {
    @Property(tries = 500, seed = "1")
    void whatIsPackedIsUnpackedWithItsVersion(
            @ForAll long number, @ForAll double real, @ForAll List<Integer> list, @ForAll byte[] bytes) {
        Packer out = new Packer(2)
                .putLong(number)
                .putDouble(real)
                .putText("Fonds é 株")
                .putDate(Limits.FIRST_DATE);
        out.putAll(list, out::putInt).putOptional(null, out::putText).putBytes(bytes);

        Unpacker in = new Unpacker(out.toBytes(), 3);
        assertThat(List.of(
                        in.version(), in.getLong(), in.getDouble(), in.getText(), in.getDate(), in.getAll(in::getInt)))
                .isEqualTo(List.of(2, number, real, "Fonds é 株", Limits.FIRST_DATE, list));
        assertThat(in.getOptional(in::getText)).isNull();
        assertThat(in.getBytes()).isEqualTo(bytes);
    }

    @Test
    void anEventIsReadWithOrWithoutItsVersionByteButNotWithANewerOne() {
        Price price = new Price("m", "stock", LocalDate.of(2020, 1, 2), 1);
        byte[] stored = StoredJson.pack(price);
        assertThat(StoredJson.unpack(stored, Price.class)).isEqualTo(price);
        assertThat(StoredJson.unpack(Json.write(price), Price.class)).isEqualTo(price);

        stored[0]++;
        assertThatThrownBy(() -> StoredJson.unpack(stored, Price.class)).isInstanceOf(NewerFormatException.class);
    }
}
