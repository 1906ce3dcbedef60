package dev.rosin.editor.canvas;

import com.formdev.flatlaf.FlatClientProperties;
import com.formdev.flatlaf.util.UIScale;
import dev.rosin.api.Option;
import dev.rosin.editor.edit.Cables;
import dev.rosin.editor.edit.Modules;
import dev.rosin.editor.look.Widgets;
import dev.rosin.editor.model.Face;
import dev.rosin.editor.model.FacePort;
import dev.rosin.editor.model.ModuleStyle;
import dev.rosin.editor.model.Readout;
import dev.rosin.editor.model.StickyNote;
import dev.rosin.io.Failure;
import dev.rosin.patch.Cable;
import java.awt.BorderLayout;
import java.awt.Dimension;
import java.awt.Point;
import java.awt.Rectangle;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.function.Consumer;
import java.util.function.Predicate;
import javax.swing.JPanel;
import javax.swing.JScrollPane;
import javax.swing.JTextArea;
import javax.swing.JTextField;

/**
 * Fields that open on the canvas, over what they change. Enter takes the text, and Escape leaves things as they were.
 */
final class Typing {
    private static final int FIELD_WIDTH = 130;
    private static final int NOTE_HEIGHT = 110;

    private final PatchCanvas canvas;

    Typing(PatchCanvas canvas) {
        this.canvas = canvas;
    }

    void value(ModuleBox box, FacePort port) {
        Rectangle2D row = box.row(port);
        line(
                port.port() instanceof Option ? Readout.ofOption(port, box.module()) : Readout.of(port, box.module()),
                new Point2D.Double(row.getCenterX(), row.getCenterY()),
                text -> canvas.knobs().type(box.name(port), port.port(), text));
    }

    void name(ModuleBox box) {
        line(
                box.id(),
                new Point2D.Double(box.title().getCenterX(), box.title().getCenterY()),
                text -> canvas.knobs().rename(box.id(), text));
    }

    void amount(CableCurve curve, Point2D point) {
        line(
                Readout.of(
                        curve.cable(),
                        canvas.document().patch(),
                        canvas.document().faces()),
                point,
                text -> canvas.knobs().typeAmount(curve.index(), text));
    }

    /** Asks for the name by which some cables are sent. With none they are lines again. */
    void via(Predicate<Cable> which, String suggestion, Point2D point) {
        line(
                "",
                suggestion,
                point,
                text -> canvas.document()
                        .edit("Send by Name", patch -> Cables.restyle(patch, which, style -> style.withVia(text))));
    }

    /** Asks for a group's name. With none its modules are in no group. */
    void group(GroupFrame frame) {
        line(
                frame.name(),
                new Point2D.Double(frame.title().getCenterX(), frame.title().getCenterY()),
                text -> canvas.document()
                        .edit(
                                "Name Group",
                                patch -> Modules.change(
                                        patch, frame.selection(), module -> ModuleStyle.inGroup(module, text))));
    }

    void newNote(Point2D point) {
        note(NoteBox.of(
                canvas.scene().notes().size(),
                StickyNote.of(Modules.snap(point.getX()), Modules.snap(point.getY()), ""),
                false));
    }

    void note(NoteBox box) {
        JTextArea area = Widgets.named(new JTextArea(box.note().text()), "Note");
        area.setLineWrap(true);
        area.setWrapStyleWord(true);
        Runnable take = () -> canvas.document()
                .edit(
                        "Edit Note",
                        patch -> StickyNote.put(
                                patch,
                                box.index(),
                                box.note().withText(area.getText().strip())));
        Widgets.onKey(area, "ENTER", canvas::takeKeys);
        Widgets.onKey(area, "shift ENTER", () -> area.replaceSelection("\n"));
        Point corner = canvas.view()
                .toPixel(new Point2D.Double(box.note().x(), box.note().y()));
        canvas.popups()
                .open(
                        new JScrollPane(area),
                        area,
                        new Rectangle(corner, UIScale.scale(new Dimension(NoteBox.WIDTH, NOTE_HEIGHT))),
                        take);
    }

    private void line(String shown, Point2D middle, Consumer<String> accept) {
        line(shown, shown, middle, accept);
    }

    private void line(String shown, String suggestion, Point2D middle, Consumer<String> accept) {
        JTextField field = Widgets.named(new JTextField(suggestion), "New value");
        JTextArea complaint = Widgets.pad(Widgets.paragraph("", "error small"), 4, 6);
        JPanel panel = Widgets.beside(complaint, BorderLayout.NORTH, field);
        Runnable take = () -> {
            complaint.setText("");
            try {
                if (!field.getText().equals(shown)) {
                    accept.accept(field.getText());
                }

            } catch (Failure e) {
                complaint.setText(Widgets.sentence(e.getMessage()));
            }
        };
        field.addActionListener(event -> {
            take.run();
            if (complaint.getText().isEmpty()) {
                canvas.popups().close();
            } else {
                field.putClientProperty(FlatClientProperties.OUTLINE, FlatClientProperties.OUTLINE_ERROR);
                panel.setOpaque(true);
                panel.setSize(UIScale.scale(new Dimension(Face.WIDTH, 86)));
                panel.validate();
            }
        });
        field.selectAll();
        Dimension size = new Dimension(
                Math.min(
                        canvas.getWidth(),
                        Math.max(
                                UIScale.scale(FIELD_WIDTH),
                                field.getPreferredSize().width + UIScale.scale(FIELD_WIDTH / 3))),
                field.getPreferredSize().height);
        Point pixel = canvas.view().toPixel(middle);
        canvas.popups()
                .open(
                        panel,
                        field,
                        new Rectangle(new Point(pixel.x - size.width / 2, pixel.y - size.height / 2), size),
                        take);
    }
}
