package dev.rosin.modules.maths;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.rosin.testkit.Rig;
import dev.rosin.testkit.Take;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class LookupTest {
    @TempDir
    Path folder;

    private Rig lookup(String text, String columns, double row) throws IOException {
        return new Rig()
                .add("it", "lookup")
                .set("it.file", Files.writeString(folder.resolve("table.csv"), text))
                .set("it.columns", columns)
                .set("it.outputs", 2)
                .set("it.in", row)
                .listen("it.out-1", "it.out-2");
    }

    private static List<Float> values(Rig rig) {
        Take take = rig.render(0.001);
        return List.of(take.left().get(0), take.right().get(0));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "key,name,a,b\n10,x,1.5,-2\n20,y,3,\n",
                "key\tname\ta\tb\r\n20\ty, z\t3\r\n10\tx\t1,5\t\u22122",
                "\uFEFF# A remark; with, marks\n\n"
                        + "\"Key\";\"name\";\"A\";\"B\"\n10;\"x;\n\"\"y\"\"\";\"1,5\";-2\n;;;\n20;y;3e0;0\n",
                "```csv\nsep=;\nMy table;;;\nkey;name;a;b\n10;x;1,5;-2\n20;y;3;0\n```",
                "key , name , a , b,\r 10 , x , +1.5 , -2.0,\r 20 , y , 3 , 0,\r"
            })
    void aTableIsReadHoweverItWasSaved(String text) throws IOException {
        assertThat(values(lookup(text, "b, a", 10))).containsExactly(-2f, 1.5f);
        assertThat(values(lookup(text, "b, a", 20))).containsExactly(0f, 3f);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {"1,500.5|1500.5", "1.500,5|1500.5", "1 500|1500", "1.500|1.5", "0,125|0.125"})
    void thousandsAreToldFromDecimals(String typed, float value) throws IOException {
        assertThat(values(lookup("n;a;b\n1;0;" + typed, "", 1))).containsExactly(0f, value);
    }

    @ParameterizedTest
    @CsvSource({"-100, 1, 8", "2.5, 3.5, 3", "4, 5, 0", "100, 5, 0"})
    void betweenRowsItFollowsAStraightLineAndOutsideThemItStays(double row, float first, float second)
            throws IOException {
        assertThat(values(lookup("n,a,b\n0,1,8\n4,5,0", "", row))).containsExactly(first, second);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            n,a,b              | a, b | it needs a line that names the columns, and a row
            1,2,3/2,3,4        | a, b | line 1: the first line must name the columns
            n,a,b/1,2,3/1,4,5  | a, b | line 3: row 1 is on line 2 too
            n,a,b/1.5,2,3      | a, b | line 2: a row must start with a whole number
            n,a,b//1,2,loud    | a, b | line 3: 'loud' under 'b' is no number
            n,a,b/1,2,1e99     | a, b | is no number
            n;a;b/1;2;1,500    | a, b | could be thousands or a decimal
            n,a,b/1,2,5,3      | a, b | Is a comma a decimal point?
            n,a,b/1,2,3        | a, c | has no column 'c', only n, a, b
            n,a,b/1,2,3        | a    | it.outputs: it is 2, but the columns are only [a]
            """)
    void aFaultIsNamedWithItsLine(String text, String columns, String message) {
        assertThatThrownBy(() -> lookup(text.replace('/', '\n'), columns, 1).compile())
                .hasMessageContaining(message);
    }
}
