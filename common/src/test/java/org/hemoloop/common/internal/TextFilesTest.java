package org.hemoloop.common.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.charset.Charset;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class TextFilesTest {

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16", "UTF-16LE", "windows-1252"})
    void readsWesternTextInEveryEncodingItNames(String encoding) {
        String text = "name\nGröße „Äußere“ ———— circulação 5 µm²\n";
        assertThat(TextFiles.decode("f", text.getBytes(Charset.forName(encoding))))
                .isEqualTo(text);
    }

    @ParameterizedTest
    @CsvSource({"windows-1251, сонная артерия", "windows-1253, καρωτίδα", "GBK, 颈内动脉", "EUC-KR, 중대뇌동맥"})
    void refusesAnotherCodePageRatherThanGarbleIt(String encoding, String word) {
        assertThatThrownBy(() -> TextFiles.decode("f", ("name\n" + word).getBytes(Charset.forName(encoding))))
                .hasMessageStartingWith("f:2: this text is in neither");
    }
}
