package emg.read.source;

import static emg.testing.Messages.assertContains;
import static emg.testing.Messages.assertError;
import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertTrue;

import emg.read.InputFile;
import emg.read.MadeUpCase;
import emg.read.ReadOptions;
import emg.read.Role;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.junit.Test;

public class FileDescriptionTest extends MadeUpCase {

  private FileDescription describe(String text, ReadOptions options) throws IOException {
    return FileDescription.of(
        new RecordingFile(InputFile.of(write("a.csv", text)), FileFormat.TEXT, options));
  }

  private static List<Role> roles(FileDescription description) {
    return description.items().stream().map(FileDescription.Item::role).toList();
  }

  @Test
  public void everyColumnHasARoleAReasonAndItsFirstValues() throws IOException {
    FileDescription description =
        describe(table("time,emg,acc_x,label", i -> i / 1000.0 + ",~,9.81,fist"), ReadOptions.NONE);
    assertEquals(List.of(Role.TIME, Role.CHANNEL, Role.LEFT_OUT, Role.LABEL), roles(description));
    assertContains(description.items().get(2).why(), "sensor");
    assertEquals(List.of("0", "0.001"), description.items().get(0).first().subList(0, 2));
    assertEquals("9.81", description.items().get(2).first().get(0));
    assertContains(description.facts(), "1000 Hz, from the times");
    assertEquals(1, description.trials().orElseThrow().trials().size());
  }

  @Test
  public void failureStillShowsTheColumns() throws IOException {
    String text = table("a,label", i -> "~,fist");
    FileDescription withoutRate = describe(text, ReadOptions.NONE);
    assertError(() -> loadText(text), "-rate");
    FileDescription broken = describe(text + "1,2,3,4\n5,fist\n", ReadOptions.NONE);
    assertError(() -> loadText(text + "1,2,3,4\n5,fist\n"), "line 602");
    for (FileDescription description : List.of(withoutRate, broken)) {
      assertTrue(description.trials().isEmpty());
      assertEquals(List.of(Role.CHANNEL, Role.LABEL), roles(description));
    }
  }

  @Test
  public void anyColumnCanBeGivenAnyRoleAndTheOthersKeepTheirs() throws IOException {
    ReadOptions options = ReadOptions.parse("-rate", "1000");
    for (String header : List.of("", "time,a,\"b, c\",weight,subject,label")) {
      String text = table(header, i -> i / 1000.0 + ",~,~," + i / 300 + ",7," + (1 + i / 200));
      FileDescription before = describe(text, options);
      for (int c = 0; c < before.items().size(); c++) {
        for (Role role : Arrays.stream(Role.values()).filter(Role::isAssignable).toList()) {
          List<Role> expected = new ArrayList<>(roles(before));
          if (List.of(Role.TIME, Role.LABEL, Role.SUBJECT).contains(role)) {
            expected.replaceAll(other -> other == role ? Role.LEFT_OUT : other);
          }
          expected.set(c, role);
          ReadOptions changed = before.assign(before.items().get(c), role, options);
          assertEquals(changed.toString(), expected, roles(describe(text, changed)));
        }
      }
    }
  }

  @Test
  public void columnsThatAreNotReadStillShowTheirFirstRows() throws IOException {
    String text = table("a (mV),knee (deg)", i -> "~," + (i + 40));
    FileDescription.Item knee = describe(text, ReadOptions.parse("-rate", "100")).items().get(1);
    assertEquals(Role.LEFT_OUT, knee.role());
    assertEquals(List.of("40", "41"), knee.first().subList(0, 2));
  }
}
