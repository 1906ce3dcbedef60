package dev.rosin.editor.look;

import com.formdev.flatlaf.FlatDarkLaf;
import com.formdev.flatlaf.FlatLaf;
import com.formdev.flatlaf.FlatLightLaf;
import com.formdev.flatlaf.fonts.inter.FlatInterFont;
import dev.rosin.api.Family;
import dev.rosin.editor.model.Face;
import java.awt.Color;
import java.util.List;
import java.util.Map;
import javax.swing.ToolTipManager;
import javax.swing.UIManager;

/** The dark and the light look. Each colour has a value for both. */
public enum Theme {
    PANEL(0x22242A, 0xF6F5F2),
    CANVAS(0x15161A, 0xE6E4DF),
    GRID(0x2B2D35, 0xC9C6BE),
    MODULE(0x2A2D35, 0xFFFFFF),
    OUTLINE(0x3D414C, 0xC8C5BD),
    TEXT(0xE6E7EB, 0x23252B),
    DIM(0x9CA1AE, 0x686C76),
    ACCENT(0xF2A93B, 0xB96A00),
    ERROR(0xFF6B6B, 0xC92A2A),
    WELL(0x15161A, 0xFFFFFF),
    PAPER(0x3B3626, 0xFFF6CF),
    /** Text on a family's colour. */
    TITLE(0x15161A, 0xFFFFFF),
    NO_FAMILY(0xB3B9C7, 0x5C6473),
    NOTES(0xF0C05A, 0xA06F00),
    SOURCE(0xF58B5E, 0xCB4E1B),
    PHYSICAL(0xD9A77C, 0x8F5A2E),
    FILTER(0x5FD0B5, 0x0A8169),
    MODULATION(0xB79CF7, 0x7450CF),
    LEVEL(0x6FB7F5, 0x1C6FBE),
    MATH(0xA9CF6B, 0x527F14),
    EFFECT(0xF08BBB, 0xBB3877),
    IN_OUT(0x9FB3D9, 0x475D8C);

    private static final int TOOLTIP_MILLISECONDS = 20_000;

    private final Color dark;
    private final Color light;

    Theme(int dark, int light) {
        this.dark = new Color(dark);
        this.light = new Color(light);
    }

    /** Sets the look of all windows. The typeface comes with Rosin, so that text fits alike on every system. */
    public static void install(boolean dark) {
        if (!(UIManager.getLookAndFeel() instanceof FlatLaf)) {
            FlatInterFont.installLazy();
            FlatLaf.setPreferredFontFamily(FlatInterFont.FAMILY);
            FlatLaf.setPreferredSemiboldFontFamily(FlatInterFont.FAMILY_SEMIBOLD);
            FlatLaf.registerCustomDefaultsSource("dev.rosin.editor.look");

            ToolTipManager.sharedInstance().setDismissDelay(TOOLTIP_MILLISECONDS);
        }
        FlatLaf.setGlobalExtraDefaults(Map.of(
                "@background",
                PANEL.hex(dark),
                "@foreground",
                TEXT.hex(dark),
                "@accentColor",
                ACCENT.hex(dark),
                "@componentBackground",
                WELL.hex(dark),
                "@outline",
                OUTLINE.hex(dark),
                "@dim",
                DIM.hex(dark),
                "@error",
                ERROR.hex(dark)));
        FlatLaf.setup(dark ? new FlatDarkLaf() : new FlatLightLaf());
        FlatLaf.updateUI();
    }

    /** The colour of a family's modules and of the cables that leave them. */
    public static Theme of(Face face) {
        return face.missing() ? ERROR : face.family().map(Theme::of).orElse(NO_FAMILY);
    }

    public static Theme of(Family family) {
        return valueOf(family.name());
    }

    /** The colour of a cable, by its place among {@link CableStyle#COLOURS}. The places go round. */
    public static Theme ofCable(int place) {
        List<Theme> colours = cables();
        return colours.get(Math.floorMod(place, colours.size()));
    }

    /** Its place among the colours of cables, or -1. */
    public int placeAmongCables() {
        return cables().indexOf(this);
    }

    private static List<Theme> cables() {
        return List.of(NOTES, LEVEL, EFFECT, MATH, MODULATION, SOURCE, FILTER, PHYSICAL, IN_OUT);
    }

    public Color color() {
        return FlatLaf.isLafDark() ? dark : light;
    }

    /** The colour at an opacity from 0 to 1. */
    public Color faded(double opacity) {
        Color solid = color();
        return new Color(solid.getRed(), solid.getGreen(), solid.getBlue(), (int) Math.round(255 * opacity));
    }

    private String hex(boolean inDark) {
        return String.format("#%06X", (inDark ? dark : light).getRGB() & 0xFFFFFF);
    }
}
